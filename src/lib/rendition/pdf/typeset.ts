import { characterName, printable } from '../characters.ts';
import { spansOf } from '../parts.ts';
import type { Words } from '../parts.ts';
import { COLOURS, LEADING } from './strip.ts';
import type { Look, Run, Strip, Tag } from './strip.ts';

export interface Typeface {
  /** At size 1. */
  widthOf(text: string, bold: boolean): number;
  has(character: string): boolean;
  /** Characters that were replaced by their numbers. */
  missing: Set<string>;
}

/** A word with the space after it, or a line break. */
export interface Piece {
  text: string;
  look: Look;
  width: number;
  /** Without the space. */
  inked: number;
}

export interface Frame {
  x: number;
  width: number;
}

// Soft hyphens, joiners, variation selectors and the like, which have no shape anywhere.
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;

function settable(text: string, face: Typeface): string {
  return printable(text)
    .normalize('NFC')
    .replace(INVISIBLE, '')
    .replace(/[^\n -~]/gu, (character) => {
      if (face.has(character)) return character;
      if (/\s/.test(character)) return ' ';
      face.missing.add(character);
      return characterName(character);
    });
}

function pieceOf(text: string, look: Look, face: Typeface): Piece {
  const measure = (part: string): number => face.widthOf(part, !!look.bold) * look.size;
  const word = text.replace(/[ \n]+$/, '');
  return { text, look, width: text === '\n' ? 0 : measure(text), inked: measure(word) };
}

export function piecesOf(words: Words, base: Look, face: Typeface): Piece[] {
  return spansOf(words).flatMap(({ text, bold, muted, struck }) => {
    const look = {
      ...base,
      bold: bold || base.bold,
      struck,
      colour: muted ? COLOURS.muted : base.colour,
    };
    return (settable(text, face).match(/\n|[^ \n]+ *| +/g) ?? []).map((word) =>
      pieceOf(word, look, face),
    );
  });
}

/** The width that needs no wrapping, and that of the longest word. */
export function extentOf(pieces: Piece[]): { natural: number; least: number } {
  let [natural, least, line] = [0, 0, 0];
  for (const { text, width, inked } of pieces) {
    natural = Math.max(natural, line + inked);
    least = Math.max(least, inked);
    line = text === '\n' ? 0 : line + width;
  }
  return { natural, least };
}

/** A word wider than the line is cut, with no hyphen that could be read as part of it. */
function fitted(piece: Piece, width: number, face: Typeface): Piece[] {
  if (piece.inked <= width + 0.01) return [piece];
  const parts = [''];
  let used = 0;
  for (const character of piece.text) {
    const advance = face.widthOf(character, !!piece.look.bold) * piece.look.size;
    if (used > 0 && used + advance > width && character !== ' ')
      [used, parts[parts.length]] = [0, ''];
    parts[parts.length - 1] += character;
    used += advance;
  }
  return parts.map((text) => pieceOf(text, piece.look, face));
}

export function linesOf(pieces: Piece[], width: number, face: Typeface): Piece[][] {
  const lines: Piece[][] = [[]];
  let used = 0;
  for (const piece of pieces.flatMap((each) => fitted(each, width, face))) {
    if (piece.text === '\n' || (used > 0 && used + piece.inked > width + 0.01)) {
      lines.push([]);
      used = 0;
    }
    if (piece.text !== '\n') lines.at(-1)!.push(piece);
    used += piece.width;
  }
  return lines;
}

export interface Setting extends Frame {
  top: number;
  /** Of the type that decides the line's height. */
  size: number;
  tag?: Tag;
  align?: 'centre' | 'right';
}

/** Sets wrapped text on the strip, and returns where it ends. */
export function setText(pieces: Piece[], setting: Setting, strip: Strip, face: Typeface): number {
  const { width, size, tag, align } = setting;
  let top = setting.top;
  for (const line of linesOf(pieces, width, face)) {
    const slack = width - extentOf(line).natural;
    let x = setting.x + (align === 'right' ? slack : align === 'centre' ? slack / 2 : 0);
    const bottom = top + size * LEADING;
    let run: Run | undefined;
    for (const { text, look, width: advance, inked } of line) {
      if (run?.look !== look) {
        run = { text: '', x, width: 0, top, bottom, baseline: top + size * 0.93, look, tag };
        strip.runs.push(run);
        tag?.children.push(run);
      }
      run.text += text;
      run.width = x + inked - run.x;
      x += advance;
    }
    top = bottom;
  }
  return top;
}
