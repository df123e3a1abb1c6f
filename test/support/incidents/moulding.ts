import { type Incident, roomOf } from './incident.js';

/** A fictional, model-labelled incident whose cause is a change that was never made. */
export const MOULDING: Record<string, Incident> = {
  'short shots from a split check ring': {
    snapshot: roomOf(
      `Ana Ruiz: morning all
       Ana Ruiz: press 7 is throwing short shots on the blue housings, cavities 3 and 4 mostly
       Ben Okafor: how many
       Ana Ruiz: 37 bad out of the last 200
       Dana Wells: stop it please. don't want another bin of those
       Ana Ruiz: stopped at 09:12
       Priya Nair: which lot?
       Ana Ruiz: HX-4471, and HX-4470 ran overnight
       Priya Nair: both on hold, red tags on
       Ana Ruiz: 📷 corner clip not filled
       Ben Okafor: bet it's wet resin again, that dryer has been flaky
       Dana Wells: didn't we just fix that
       Ben Okafor: we "fixed" it
       Ana Ruiz: lol
       Priya Nair: I'll run a moisture test
       Sam Lee: anyone know whose Corolla is in the loading bay
       Ana Ruiz: Kevin's
       Sam Lee: of course it is
       Priya Nair: moisture 0.012%, limit is 0.02. resin's fine
       Ben Okafor: huh ok not the dryer then
       Priya Nair: bad parts weigh 41.8 g, should be 44.0
       Ben Okafor: bumped hold pressure 10%, no change. put it back
       Dana Wells: truck for this order is at 5 btw
       Sam Lee: I can push it to 7 if I call before noon
       Dana Wells: hold on for now
       Ben Okafor: cushion is all over the place, 0.5 to 6 mm shot to shot
       Ben Okafor: screw keeps creeping forward during hold
       Priya Nair: sorry correction, 73 bad of 200 not 37. I recounted the bin
       Dana Wells: yikes
       Ben Okafor: pulling the screw tip, need an hour for it to cool
       Sam Lee: tacos for lunch? going at 12
       Ana Ruiz: 2 chicken pls
       Ben Okafor: carnitas
       Dana Wells: I'm good thanks
       Ben Okafor: well there it is. check ring is split clean through, melt's been leaking back over the screw
       Ben Okafor: 📷 the ring
       Dana Wells: why would it split
       Ben Okafor: it's the plain steel one. we moved this job to 30% glass fill in August and never swapped to the hardened ring
       Dana Wells: do we have one
       Ben Okafor: one on the shelf
       Sam Lee: truck moved to 7
       Ben Okafor: hardened ring is in, heating back up
       Ana Ruiz: tacos are here
       Ben Okafor: cushion steady at 4.1 mm over 30 shots
       Priya Nair: first article good, 44.1 g, 0 shorts in 200
       Dana Wells: ok run it
       Ana Ruiz: press 7 running again 13:40
       Priya Nair: sorted HX-4471: 412 scrapped, 2,588 good
       Priya Nair: HX-4470 checked clean, released
       Sam Lee: so are we short for tonight?
       Dana Wells: no, we make it up by 4
       Sam Lee: 👍
       Dana Wells: Ben can you check the rings on presses 5 and 9 by Friday, they run the same resin
       Ben Okafor: yep
       Dana Wells: and I'll add screw/ring review to the material change form
       Ben Okafor: ordering 2 spares too
       Ana Ruiz: who took my hot sauce
       Dana Wells: thanks everyone
       Ana Ruiz: => resolved`,
      { title: 'Press 7 short shots' },
    ),
    keyFacts: [
      'cavities 3 and 4',
      '73 bad',
      '09:12',
      'both on hold',
      '0.012%',
      '0.5 to 6 mm',
      'check ring is split',
      '30% glass fill',
      'hardened ring is in',
      '0 shorts in 200',
      '13:40',
      '412 scrapped',
      'HX-4470 checked clean',
      'presses 5 and 9',
      'material change form',
    ],
    cause: 'check ring is split',
    falseLeads: ['wet resin'],
  },
};
