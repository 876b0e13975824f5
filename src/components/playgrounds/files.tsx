// Files to and from the reader's computer.
import { useRef, type ReactNode } from "react";
import Button from "../ui/Button.tsx";

interface Props {
  accept?: string;
  primary?: boolean;
  onFiles(files: File[]): void;
  children: ReactNode;
}

export function FilePicker({ accept, onFiles, ...button }: Props): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button onClick={() => picker.current!.click()} {...button} />
      <input
        ref={picker}
        type="file"
        accept={accept}
        multiple
        hidden
        onChange={({ target }) => {
          onFiles([...target.files!]);
          // Or choosing the same file again, after mending it, would do nothing.
          target.value = "";
        }}
      />
    </>
  );
}

/** Hands a file to the browser's downloads. */
export function saveFile(name: string, contents: Blob): void {
  const href = URL.createObjectURL(contents);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // The download starts after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
