import yoctoSpinner from 'yocto-spinner';

/** On standard error: a spinner on a terminal, and elsewhere a plain line for each thing done. */
export interface Progress {
  /** What is under way. */
  show(text: string): void;
  done(text: string): void;
  warn(text: string): void;
  stop(): void;
}

export function openProgress(): Progress {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb' || 'CI' in process.env) return plainLines();
  // A signal is the lifetime's to handle, or the unfinished file would stay.
  const spinner = yoctoSpinner({ handleSignals: false });
  return {
    show(text) {
      spinner.start(text);
    },
    done: (text) => spinner.start().success(text),
    warn: (text) => spinner.start().warning(text),
    stop: () => spinner.stop(),
  };
}

function plainLines(): Progress {
  let lastStep = '';
  return {
    show(text) {
      // A log needs no line for each photo counted.
      const step = text.replace(/[\d/ ]/g, '');
      if (step !== lastStep) console.error(text);
      lastStep = step;
    },
    done: (text) => console.error(text),
    warn: (text) => console.error(`WARNING: ${text}`),
    stop: () => undefined,
  };
}
