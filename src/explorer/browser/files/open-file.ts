import { formatBytes } from '../../../markup/quantities.ts';
import type { Described, Opened } from '../../protocol.ts';
import type { Job } from '../job.ts';
import { askForFile, type Question } from './ask.ts';
import { findInFolder, folderOfHandle, type Folder } from './folders.ts';
import { rememberedFolder } from './remembered.ts';

/** From a host that gives no ranges, a larger file is downloaded only if the reader agrees. */
const MOST_UNASKED = 100_000_000;

export type OpenFile = Extract<Opened, { status: 'open' }> & {
  name: string;
  /** The file came from the reader, who may have given the wrong one. */
  isGiven: boolean;
};

interface Wanted {
  described: Described;
  /** As the label gives it. */
  path: string;
  href: string | undefined;
  /** The reader wants another file than the one that was given before. */
  askAgain: boolean;
}

interface Candidate {
  file: File | string;
  name: string;
  mostDownloaded?: number;
}

/** What the reader has given to this page, so that its other objects need not ask again. */
const given = { files: new Map<string, Candidate>(), folders: [] as Folder[] };

const ON_DISK =
  'This page was opened from a disk, and a browser lets such a page read only what you give it. ' +
  'A site that is served, as by "pds4-catalogue serve", does not need to ask.';
const UNLINKED = 'This site has no link to the data file, but it can explore a copy of your own.';

/** Gets one data file open, asking the reader for as long as that takes. */
class Opening {
  private readonly holder: HTMLElement;
  private readonly job: Job;
  private readonly described: Described;
  private readonly url: URL | undefined;
  private readonly steps: string[];
  private readonly name: string;
  private readonly question: Question;
  /** What the question's other button would try. */
  private otherWay: Candidate | undefined;

  constructor(holder: HTMLElement, job: Job, { described, path, href }: Wanted) {
    this.holder = holder;
    this.job = job;
    this.described = described;
    this.url = href ? new URL(href, location.href) : undefined;
    const fullPath = this.url ? decodeURIComponent(this.url.pathname) : path;
    this.steps = fullPath.split('/').filter(Boolean);
    this.name = this.steps.at(-1) ?? path;
    this.question = { reason: this.url ? ON_DISK : UNLINKED, path: fullPath };
  }

  async run(askAgain: boolean): Promise<OpenFile> {
    const { url, name, question } = this;
    const isRemote = url && url.protocol !== 'file:';
    if (isRemote) question.reason = 'The file could not be read from its host. A copy will serve.';
    let candidate = given.files.get(question.path);
    candidate ??= isRemote ? { file: url.href, name } : await this.inKnownFolders();
    if (askAgain) candidate = undefined;
    for (;;) {
      const opened = candidate && (await this.attempt(candidate));
      if (opened) return opened;
      candidate = await this.ask();
    }
  }

  private async inKnownFolders(): Promise<Candidate | undefined> {
    const folders = [...given.folders];
    const handle = await rememberedFolder();
    if (handle && (await handle.queryPermission()) === 'granted') {
      folders.push(folderOfHandle(handle));
    } else this.question.earlier = handle;
    for (const folder of folders) {
      const found = await findInFolder(folder, this.steps, false);
      if (found) return found;
    }
    return undefined;
  }

  private async ask(): Promise<Candidate | undefined> {
    const answer = await askForFile(this.holder, this.question);
    if ('otherWay' in answer) return this.otherWay;
    if ('folder' in answer) {
      const { folder } = answer;
      given.folders.unshift(folder);
      const found = await findInFolder(folder, this.steps, true);
      return found ?? this.fail(`The folder ${folder.name} does not hold ${this.name}.`);
    }
    const candidate = { file: answer.file, name: answer.file.name };
    const fold = (name: string): string => name.normalize().toLowerCase();
    if (fold(candidate.name) === fold(this.name)) return candidate;
    const problem = `You chose ${candidate.name}, but the label describes ${this.name}.`;
    return this.fail(problem, `Read ${candidate.name} as that file`, candidate);
  }

  private async attempt(candidate: Candidate): Promise<OpenFile | undefined> {
    const { file, name, mostDownloaded = MOST_UNASKED } = candidate;
    const isRemote = typeof file === 'string';
    const outcome: { opened?: Opened; problem: string } = { problem: 'The reading was stopped.' };
    this.holder.replaceChildren();
    await this.job.run(`Reading ${name}`, async (ask) => {
      try {
        outcome.opened = await ask('open', { described: this.described, file, mostDownloaded });
      } catch (error) {
        if ((error as Error).name !== 'AbortError') outcome.problem = (error as Error).message;
      }
    });
    const { opened, problem } = outcome;
    if (!opened) return isRemote ? this.fail(problem, 'Try again', candidate) : this.fail(problem);
    if (opened.status === 'open') {
      if (!isRemote) given.files.set(this.question.path, candidate);
      return { ...opened, name, isGiven: !isRemote };
    }
    const size = opened.size ? formatBytes(opened.size) : `over ${formatBytes(mostDownloaded)}`;
    return this.fail(
      `The host does not give parts of the file, and the whole of it is ${size}.`,
      'Download all of it',
      { ...candidate, mostDownloaded: Infinity },
    );
  }

  private fail(problem: string, buttonText?: string, otherWay?: Candidate): undefined {
    this.question.problem = problem;
    this.question.otherWay = buttonText;
    this.otherWay = otherWay;
    return undefined;
  }
}

export function openFile(holder: HTMLElement, job: Job, wanted: Wanted): Promise<OpenFile> {
  return new Opening(holder, job, wanted).run(wanted.askAgain);
}
