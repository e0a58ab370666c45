const FILE = 'language-worker.js';

/** A page that was opened from disk may not start a worker from a file. Loaded as a script, the file gives its text. */
function addressFromDisk(): Promise<string> {
  return new Promise((resolve, reject) => {
    const script: HTMLScriptElement & { workerSource?: string } = document.createElement('script');
    script.src = FILE;
    script.onload = () =>
      resolve(URL.createObjectURL(new Blob([script.workerSource!], { type: 'text/javascript' })));
    script.onerror = () => reject(new Error(`${FILE} could not be loaded.`));
    document.head.append(script);
  });
}

let address: string | undefined;

export async function startWorker(): Promise<Worker> {
  address ??= location.protocol === 'file:' ? await addressFromDisk() : FILE;
  return new Worker(address);
}
