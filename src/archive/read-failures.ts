import { finding, type Finding } from '../findings/finding.ts';
import { takeFailedReads } from '../pds4/failed-reads.ts';

/** What was made with such a finding may be whole next time, so it is never cached. */
export const isFailedRead = ({ code }: Finding): boolean => code === 'file-unreadable';

/** Findings on a label for the reads that have just failed, less those that are reported already. */
export function failedReadFindings(label: string, reported: readonly Finding[] = []): Finding[] {
  const isReported = (name: string): boolean =>
    reported.some((own) => isFailedRead(own) && `${own.file} ${own.message}`.includes(name));
  return takeFailedReads()
    .filter(({ name }) => !isReported(name))
    .map(({ name, cause }) => {
      const message = `"${name}" could not be read: ${cause}. Check its disk, and run the command again.`;
      return finding('file-unreadable', label, undefined, message);
    });
}
