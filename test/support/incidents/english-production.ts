import { type Incident, roomOf } from './incident.js';

/** Fictional, model-labelled incidents on production lines, in English. */
export const ENGLISH_PRODUCTION: Record<string, Incident> = {
  'a bottling line, in English': {
    snapshot: roomOf(
      `Dana: Morning all.
       Dana: Capper on line 4 is throwing loose caps. 31 rejects in the last ten minutes.
       Luis: On my way.
       Priya: Roger that. Which lot?
       Dana: BT-40877, started at 06:15.
       Priya: Thanks. Removal torque is 6 in-lb against a minimum of 12.
       Priya: 📌 I've put all 9 pallets since the last good check on hold.
       Mark: Okay.
       Luis: It's caused by the new cap supplier, those liners are too thin.
       Mark: Can we get the old caps?
       Dana: There's half a box.
       Mark: Anyone want coffee?
       Priya: Yes please
       Dana: Ran the old caps. Same problem.
       Luis: Hmm.
       Luis: Okay, so it's not the caps.
       Mark: Keep me posted.
       Priya: Will do.
       Priya: Every loose one comes from head 3. The other seven heads are in spec.
       Luis: Good catch.
       Luis: 📷 Clutch from head 3, magnet ring cracked in two places
       Luis: Root cause is a cracked magnetic clutch on head 3. It slips before reaching torque.
       Mark: Do we have a spare?
       Luis: Yep.
       Dana: Great
       Luis: Clutch replaced and torque set to 15 in-lb.
       Priya: Checked 80 bottles, 10 per head. All passed, lowest 14.2.
       Dana: Line 4 is running again as of 09:40.
       Mark: Nice work everyone.
       Priya: Sorted the held pallets: 1,140 bottles scrapped, the rest released.
       Mark: Did any ship?
       Priya: No, none left the site.
       Luis: I'll add a per-head torque check to the weekly PM.
       Mark: Thanks, Luis.
       Dana: => resolved Replaced the clutch on head 3.`,
      { title: 'Line 4 loose caps' },
    ),
    keyFacts: [
      '31 rejects',
      'BT-40877',
      '6 in-lb',
      '9 pallets',
      'cracked magnetic clutch',
      'Clutch replaced|Replaced the clutch',
      'All passed',
      'running again',
      '1,140',
      'none left the site',
      'weekly PM',
    ],
    cause: 'clutch',
    falseLeads: ['cap supplier'],
  },

  'a welding robot, in English': {
    snapshot: roomOf(
      `Carla: Cell 6 robot keeps stopping mid-weld with SRVO-062, five times since break.
       Ben: Be right there.
       Carla: Thanks
       Nate: How many frames are we down?
       Carla: About 35 so far.
       Nate: Ugh. OK.
       Ben: Probably the encoder battery, it's due.
       Nate: Sounds plausible
       Ben: Fresh batteries in. Give it a go.
       Carla: Faulted on the second part.
       Ben: Well, there goes that idea.
       Nate: Send two people to the manual booth so assembly doesn't starve.
       Carla: Done, Jo and Pete are welding by hand.
       Aiko: Do you need quality for anything?
       Nate: Yes please
       Aiko: I've tagged the 14 frames with interrupted welds and moved them to the cage.
       Nate: Thanks Aiko.
       Carla: Is the vending machine still broken?
       Nate: Sadly
       Ben: It only happens when axis 4 rolls past 170 degrees.
       Aiko: Interesting
       Ben: 📷 Encoder cable inside the wrist, jacket rubbed through
       Ben: A zip tie from the last dress pack job was pulling the encoder cable against the casting. Two wires are cut, so the signal drops whenever the wrist turns.
       Nate: Nice find.
       Nate: Spare?
       Ben: In the crib.
       Carla: Yay
       Ben: Cable changed, routed with a proper service loop, axis remastered.
       Ben: 50 dry cycles through full wrist travel with no faults.
       Aiko: First piece cut and etched, penetration is good.
       Carla: Back in auto at 13:05.
       Nate: Great work.
       Aiko: Of the 14, 11 were rewelded and 3 are scrap.
       Nate: We lost 78 frames overall, Saturday overtime will cover it.
       Ben: I'll look at the same tie on cells 5 and 7 tomorrow.
       Nate: 👍
       Nate: => resolved`,
      { title: 'Cell 6 robot stops' },
    ),
    keyFacts: [
      'SRVO-062',
      'manual booth|welding by hand',
      'tagged the 14',
      'zip tie',
      'Cable changed',
      '50 dry cycles|penetration is good',
      '13:05',
      '3 are scrap',
      '78 frames',
      'cells 5 and 7',
    ],
    cause: 'zip tie',
    falseLeads: ['batter'],
  },

  'a tester whose failures stop unexplained, in English': {
    snapshot: roomOf(
      `Mei: Final test yield on FT-9 fell from 98% to 81% overnight, nearly all bin 7 leakage.
       Arun: Which product?
       Mei: PM8840, lots Q1182 and Q1183.
       Arun: Got it, thanks.
       Lars: Must be the socket. They always get dirty.
       Mei: Could be.
       Arun: Both lots are on hold until we know.
       Lars: Socket is spotless and has only 4k insertions. Not the socket.
       Mei: Huh.
       Arun: Standup in five, anyone joining?
       Lars: Skipping today
       Mei: Same
       Mei: I retested 200 of the rejects on FT-3 and 196 passed, so the parts themselves look fine.
       Arun: That's a relief.
       Lars: Diagnostics and calibration on FT-9 came back clean.
       Mei: Humidity maybe? It rained all night.
       Lars: Facilities log shows 44% RH, flat.
       Mei: OK never mind.
       Lars: Now I can't make it fail. 1,000 units on FT-9 at 98.3%.
       Arun: I hate those.
       Lars: Yep
       Arun: We have not identified a root cause.
       Arun: Rescreen all rejects from both lots on FT-3, then release.
       Mei: Will do.
       Mei: Rescreen finished, final yields 97.9% and 98.1%. Both lots released.
       Lars: I set FT-9 to stop itself if bin 7 goes over 2%, so we catch it live next time.
       Arun: Good. Thanks both.
       Arun: => resolved Not reproduced. Lots rescreened and released; FT-9 under watch.`,
      { title: 'FT-9 yield drop', incident_type: 'quality_issue' },
    ),
    keyFacts: [
      '98% to 81%',
      'Q1182',
      'on hold',
      'Not the socket',
      '196 passed',
      "can't make it fail|Not reproduced",
      'not identified a root cause',
      'lots released|rescreened and released',
      'stop itself',
    ],
    cause: null,
    falseLeads: ['socket', 'Humidity'],
  },
};
