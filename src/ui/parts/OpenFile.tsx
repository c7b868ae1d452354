import { useEffect, useRef } from 'react';
import { useT } from '../app/preferences';
import { errorPhrase, reject } from '../app/store';

function open(files: File[]): void {
  if (files.length === 0) return;
  import('../app/open-files')
    .then(({ openFiles }) => openFiles(files))
    .catch((error: unknown) => reject([{ file: files[0]?.name ?? '', cause: errorPhrase(error) }]));
}

/** By default the files are opened as if they had been dropped. */
export function OpenFile({ label, onFiles = open }: { label?: string; onFiles?: (files: File[]) => void }) {
  const t = useT();
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" onClick={() => input.current?.click()}>
        {label ?? t('app.openFile')}
      </button>
      <input
        ref={input}
        type="file"
        multiple
        hidden
        onChange={({ currentTarget }) => {
          if (currentTarget.files?.length) onFiles([...currentTarget.files]);
          // Otherwise picking the same file again, after mending it, would raise no event.
          currentTarget.value = '';
        }}
      />
    </>
  );
}

/** A file may be dropped anywhere on any page. */
export function useFileDrop(): void {
  useEffect(() => {
    const onDrag = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type === 'drop') open([...event.dataTransfer.files]);
    };
    const listening = new AbortController();
    addEventListener('dragover', onDrag, listening);
    addEventListener('drop', onDrag, listening);
    return () => listening.abort();
  }, []);
}
