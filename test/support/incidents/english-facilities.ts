import { type Incident, roomOf } from './incident.js';

/** Fictional, model-labelled incidents of plant services, in English. */
export const ENGLISH_FACILITIES: Record<string, Incident> = {
  'a label server, in English': {
    snapshot: roomOf(
      `Sam: hey is anyone else unable to print shipping labels
       Sam: all four stations just spin, two trucks waiting at the dock
       Ines: same here
       Raj: looking
       Tom: It's the wifi again, it always is
       Sam: lol
       Raj: stations are wired, ping is fine
       Tom: fair enough
       Ines: drivers are getting grumpy
       Sam: we're hand-writing labels for the 14:00 truck so it can leave
       Tom: good call
       Raj: print service on LBL-SRV-02 logs a TLS handshake error on every job since 12:00 sharp
       Tom: noon exactly? weird
       Raj: yeah
       Ines: brb
       Raj: ok got it. the certificate ran out at noon, and the reminder went to someone who left in March
       Tom: oof
       Sam: how long
       Raj: ten min
       Sam: ty
       Raj: new cert is on, service bounced
       Sam: station 1 prints
       Ines: 2, 3 and 4 too
       Sam: thank you!!
       Tom: what's the damage
       Sam: 212 orders went out late, one truck missed its slot and goes tomorrow at 6
       Tom: could be worse
       Raj: I'm putting all our certs into monitoring with a 30 day alert to the team inbox
       Tom: perfect
       Ines: back, what did I miss
       Tom: => resolved`,
      { title: 'Labels' },
    ),
    keyFacts: [
      'unable to print|just spin',
      'hand-writing',
      'TLS handshake',
      'certificate ran out',
      'new cert is on',
      'station 1 prints',
      '212 orders',
      'monitoring',
    ],
    cause: 'certificate ran out',
    falseLeads: ['wifi'],
  },

  'a chiller, with a confident wrong answer': {
    snapshot: roomOf(
      `Joy: Clean room 2 is at 26.5 C and climbing, limit is 23
       Wei: Copy, heading to the roof.
       Joy: Litho has stopped loading wafers.
       Omar: Thanks for the heads up.
       Wei: Chiller CH-2 tripped on high head pressure.
       Wei: The root cause is the condenser fan belt.
       Omar: Great, quick one then.
       Wei: Belt swapped, restarting.
       Joy: Fingers crossed
       Wei: Tripped again after four minutes.
       Omar: Hmm.
       Omar: Can we run on CH-3?
       Wei: Yes, bringing it on now.
       Joy: Room is coming down, 24.8
       Omar: Who's covering nights this week?
       Joy: Me
       Wei: Condenser water flow is 180 gpm, design is 420.
       Omar: That'll do it.
       Wei: 📷 Strainer basket packed solid with scale and leaves
       Wei: The strainer was choking the flow. The tower screen blew off in Sunday's storm and let all this in.
       Omar: Wow.
       Wei: Basket washed out and the screen is bolted back on. Flow 415 gpm.
       Wei: CH-2 has carried full load for two hours without a trip.
       Joy: 22.1 C, litho is loading again.
       Joy: Lots W7712 and W7713 were in the track during the excursion, both go to rework.
       Omar: Thanks both. Let's do a roof walk after every storm.
       Wei: Will do.
       Omar: => resolved`,
      { title: 'CR2 temperature' },
    ),
    keyFacts: [
      '26.5 C',
      'stopped loading',
      'high head pressure',
      '180 gpm',
      'choking the flow',
      'washed out',
      'two hours|loading again',
      'W7712',
      'roof walk',
    ],
    cause: 'strainer',
    falseLeads: ['belt'],
  },

  'a cold store, in English': {
    snapshot: roomOf(
      `Gus: Freezer B is reading -9 C, it should be -20. The door alarm never went off.
       Hana: Yikes. Coming down.
       Ivo: Somebody left the door open I bet
       Gus: Camera shows it shut all night.
       Ivo: ok
       Hana: Nothing leaves that freezer until QA says so. That's 22 pallets of filling.
       Gus: Understood
       Ivo: Is the canteen open yet
       Gus: 7
       Hana: We're shifting everything to the reefer trailer in bay 2.
       Ivo: I'll grab a forklift
       Jun: Compressor is running and pressures look right.
       Jun: 📷 Evaporator coil is one solid block of ice
       Hana: wow
       Jun: The defrost timer seized, so it hasn't defrosted since Friday and no air gets through the coil.
       Hana: Can you fix it today?
       Jun: Yes
       Gus: legend
       Jun: Thawed the coil and wired in a new digital timer.
       Hana: Thanks Jun
       Jun: Down to -21 C, and the first automatic defrost ran on schedule.
       Hana: Core temps on 19 pallets never rose above -15, those are cleared for use. The 3 by the door are being binned.
       Gus: Got it
       Gus: Stock is back in Freezer B.
       Jun: Next week I'm fitting a temperature alarm that texts the on-call phone.
       Ivo: nice
       Hana: => resolved`,
      { title: 'Freezer B warm' },
    ),
    keyFacts: [
      '-9 C',
      '22 pallets',
      'reefer trailer',
      'block of ice',
      'timer seized',
      'new digital timer',
      '-21 C',
      'binned',
      'texts the on-call',
    ],
    cause: 'timer seized',
    falseLeads: ['door open'],
  },
};
