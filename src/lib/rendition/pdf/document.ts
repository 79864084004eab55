import { zlibSync } from 'fflate';
import PDFDocument from 'pdfkit';

// All that reaches into pdfkit's undocumented parts. The PDF tests fail if a release changes them.

interface Stream {
  compress: boolean;
  buffer: Uint8Array[];
  finalize(): void;
}

function joined(chunks: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
}

export class Document extends PDFDocument {
  /** Compresses alike everywhere. pdfkit would use Node's zlib, whose bytes vary with the release. */
  override ref(data: object): PDFKit.PDFKitReference {
    const reference = super.ref(data);
    const stream = reference as unknown as Stream;
    const finalize = stream.finalize.bind(stream);
    stream.finalize = () => {
      if (stream.compress && stream.buffer.length > 0)
        stream.buffer = [zlibSync(joined(stream.buffer))];
      stream.compress = false;
      finalize();
    };
    return reference;
  }

  /** In the current font. pdfkit would draw a missing glyph as an empty box, without a word. */
  hasGlyph(character: string): boolean {
    const { _font } = this as unknown as {
      _font: { font: { hasGlyphForCodePoint(code: number): boolean } };
    };
    return _font.font.hasGlyphForCodePoint(character.codePointAt(0)!);
  }
}

export function setAttributes(element: PDFKit.PDFStructureElement, attributes: object): void {
  (element as unknown as { dictionary: { data: { A: object } } }).dictionary.data.A = attributes;
}
