import type { ReportContent } from '#libs/contracts';

/** The `seq` of every message that its writer cites. */
export function citationsIn(content: ReportContent): number[] {
  const { summary, timeline, resolution_process, final_resolution, passages = {} } = content;
  return [
    summary,
    ...timeline.events,
    resolution_process,
    final_resolution,
    ...Object.values(passages),
  ].flatMap(({ sources }) => sources);
}
