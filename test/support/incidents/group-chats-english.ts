import { type Incident, roomOf } from './incident.js';

/** Fictional, model-labelled incidents, typed as in a group chat: in fragments, with typos and small talk. */
export const GROUP_CHATS_ENGLISH: Record<string, Incident> = {
  'a parcel sorter that misroutes': {
    snapshot: roomOf(
      `Dee: morning all
       Dee: so
       Dee: sorter is throwing parcels down the wrong chutes
       Dee: like one chute late every time
       Marco: ugh
       Marco: all of them?
       Dee: only 14 and up
       Priya: how many so far
       Dee: about 650 parcels in the wrong cages
       Priya: ok nobody loads trailers 5 to 9 til we've rescanned
       Dee: yep
       Sam: (sticker)
       Marco: bet its last nights software patch
       Sam: oi
       Sam: fine rolling it back
       Priya: ta
       Dee: who left the donuts btw
       Marco: me, birthday
       Dee: happy bday!!
       Priya: happy birthday marco
       Marco: cheers
       Sam: rolled back to 4.1, still missorting
       Sam: so not the patch
       Marco: my bad
       Priya: switching to manual sort, pulling 6 people off inbound
       Dee: on it
       Marco: going up on the gantry
       Priya: harness pls
       Marco: yes mum
       Sam: lol
       Sam: tracking log shows belt position drifting 40 cm by chute 14
       Priya: meaning?
       Sam: dunno yet
       Dee: drivers asking how long
       Priya: tell them an hour
       Dee: k
       Marco: well well
       Marco: encoder wheel has a load of packing tape wrapped round it
       Marco: makes the wheel bigger so it undercounts, thats why everything drops late
       Sam: ha
       Sam: told you
       Marco: 📷 tape on the wheel
       Priya: can you get it off
       Marco: 2 mins
       Dee: anyone got a phone charger
       Sam: my desk
       Dee: thx
       Marco: peeled it all off and re-zeroed the tracking
       Priya: Dee run some thru
       Dee: running
       Dee: 200 test parcels, 200 in the right chute
       Priya: lovely
       Priya: back on auto from 09:40
       Sam: putting the patch back on then
       Dee: all 650 rescanned and recaged, trailer 7 left 35 min late, rest on time
       Priya: could be worse
       Marco: ill make a guard for that wheel on friday
       Priya: and add it to the weekly clean
       Marco: will do
       Priya: thanks everyone
       Dee: 🎉
       Priya: => resolved`,
      { title: 'Sorter missorts' },
    ),
    keyFacts: [
      'wrong chutes',
      '650 parcels',
      'nobody loads',
      'not the patch|still missorting',
      'manual sort',
      '40 cm',
      'packing tape',
      'peeled it',
      '200 in the right',
      '35 min late',
      'a guard',
    ],
    cause: 'packing tape',
    falseLeads: ['software patch'],
  },

  'a stalled fermenter in a brewery': {
    snapshot: roomOf(
      `Nell: hey
       Nell: anyone on site
       Gus: just parked
       Nell: FV4 has stopped fermenting
       Nell: gravity stuck at 1.032 since saturday, should be 1.012 by now
       Gus: thats the big pale order right
       Nell: yeah batch 2291, 60 hl
       Omar: oh no
       Omar: dont transfer it, and i'm pulling it from wednesdays canning run
       Nell: k
       Gus: dead yeast maybe? that was gen 9
       Nell: will do a count
       Gus: coffee first
       Nell: obviously
       Omar: did anyone watch the match
       Gus: dont
       Omar: 😂
       Nell: viability 94% so yeast is fine
       Gus: huh
       Omar: whats the temp
       Nell: panel says 19
       Gus: tank feels really cold tho
       Nell: hang on
       Nell: handheld says 11.5 C
       Omar: what
       Gus: looking
       Bea: morning! need anything from the wholesaler
       Nell: blue roll pls
       Bea: 👍
       Gus: lol ok
       Gus: temp probe is hanging out of its pocket
       Gus: its been reading room air all weekend so the glycol never shut off and the yeast went to sleep
       Omar: how
       Gus: hose must have snagged it at friday washdown
       Nell: that might have been me
       Nell: sorry
       Omar: it happens
       Gus: 📷 probe dangling
       Gus: shoved it back in and clamped it, panel now matches the handheld
       Omar: can we save the beer
       Nell: think so
       Nell: warmed it to 20, roused with CO2 and pitched 15 L fresh yeast
       Omar: fingers crossed
       Bea: back, rolls are in the store
       Nell: ta
       Omar: night all
       Gus: night
       Nell: morning
       Nell: its bubbling again, down to 1.021
       Omar: yesss
       Gus: (sticker)
       Omar: customer ok with delivery moving to the 19th
       Bea: ill rebook the truck
       Omar: thanks
       Nell: 1.012 today, diacetyl test clean, tastes right
       Gus: ill be the judge of that
       Nell: ha
       Omar: from now on handheld temp goes on the daily sheet for every tank
       Gus: clamps for the other five ordered
       Omar: nice one team
       Nell: 🍺
       Omar: => resolved`,
      { title: 'FV4 stalled' },
    ),
    keyFacts: [
      'stopped fermenting',
      '1.032',
      'batch 2291',
      'dont transfer',
      'yeast is fine',
      '11.5 C',
      'out of its pocket',
      'clamped it',
      'fresh yeast',
      'test clean',
      'the 19th',
      'daily sheet',
    ],
    cause: 'out of its pocket|reading room air',
    falseLeads: ['dead yeast'],
  },
};
