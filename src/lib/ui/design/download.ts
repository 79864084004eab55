/** Hands the user a file. The name may come from typed text, so only safe characters stay. */
export function download(name: string, content: BlobPart | Uint8Array, type: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type }));
  link.download = name.replace(/[^\p{L}\p{N}._-]+/gu, '-').replace(/^[.-]+/, '');
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
