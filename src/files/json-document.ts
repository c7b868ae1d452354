import { createScanner, findNodeAtLocation, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { Node, ParseError } from 'jsonc-parser';
import { phrase, type Phrase } from '../text/phrase';
import { decodeText } from './decode';
import { failure, type JsonPath, type Outcome, type Problem } from './problem';

export const MAX_FILE_BYTES = 5_000_000;
const MAX_NESTING = 32;
const MAX_SYNTAX_ERRORS = 20;

export interface SourceFile {
  name: string;
  content: Uint8Array | string;
}

export interface JsonDocument {
  file: string;
  value: unknown;
  /** A problem at that path, with its line and the name of the element that holds it. */
  problemAt(path: JsonPath, cause: Phrase): Problem;
}

/** The one reader of every JSON format. It takes comments and trailing commas. */
export function readJson({ name: file, content }: SourceFile): Outcome<JsonDocument> {
  if (content.length > MAX_FILE_BYTES) return failure(file, phrase('file.tooLarge', { mb: MAX_FILE_BYTES / 1e6 }));
  const text = decodeText(content);
  if (text.trim() === '') return failure(file, phrase('file.empty'));
  const lineAt = lineFinder(text);
  const tooDeepAt = offsetOfExcessNesting(text);
  if (tooDeepAt !== undefined) return failure(file, phrase('file.tooDeep', { max: MAX_NESTING }), lineAt(tooDeepAt));

  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  const problems: Problem[] = [];
  for (const error of errors) {
    const line = lineAt(error.offset);
    if (problems.length >= MAX_SYNTAX_ERRORS || problems.at(-1)?.line === line) continue;
    problems.push({ file, line, cause: syntaxCause(error, text) });
  }
  if (!root || problems.length > 0) return { ok: false, problems };

  const value = toValue(root, (key) => {
    problems.push({ file, line: lineAt(key.offset), cause: phrase('file.duplicateKey', { key: String(key.value) }) });
  });
  if (problems.length > 0) return { ok: false, problems };

  const problemAt = (path: JsonPath, cause: Phrase): Problem => {
    const node = nearestNode(root, path);
    return { file, line: lineAt(node.offset), element: elementName(root, path), cause };
  };
  return { ok: true, value: { file, value, problemAt } };
}

function syntaxCause({ error, offset }: ParseError, text: string): Phrase {
  // Control characters would garble a terminal.
  const near = (text.slice(offset, offset + 24).split('\n')[0] ?? '').replace(/\p{C}/gu, '?');
  const code = printParseErrorCode(error);
  if (code === 'CommaExpected') return phrase('file.commaExpected', { near });
  if (code === 'ColonExpected') return phrase('file.colonExpected', { near });
  if (code === 'CloseBraceExpected') return phrase('file.unclosed', { bracket: '}' });
  if (code === 'CloseBracketExpected') return phrase('file.unclosed', { bracket: ']' });
  if (code === 'UnexpectedEndOfString') return phrase('file.unclosed', { bracket: '"' });
  return phrase('file.syntax', { near });
}

/** The parser recurses, so depth is measured before it runs. */
function offsetOfExcessNesting(text: string): number | undefined {
  const scanner = createScanner(text, true);
  const closers: string[] = [];
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const character = text[scanner.getTokenOffset()];
    if (character === '{' || character === '[') closers.push(character === '{' ? '}' : ']');
    else if (character === closers.at(-1)) closers.pop();
    if (closers.length > MAX_NESTING) return scanner.getTokenOffset();
  }
  return undefined;
}

function lineFinder(text: string): (offset: number) => number {
  const starts = [0, ...Array.from(text.matchAll(/\n/g), (match) => match.index + 1)];
  return (offset) => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  };
}

function toValue(node: Node, onDuplicate: (key: Node) => void): unknown {
  if (node.type === 'array') return (node.children ?? []).map((child) => toValue(child, onDuplicate));
  // Escapes such as \u0301 are still decomposed after the text was normalised.
  if (node.type === 'string') return String(node.value).normalize('NFC');
  if (node.type !== 'object') return node.value;
  const entries = new Map<string, unknown>();
  for (const [key, value] of (node.children ?? []).map((property) => property.children ?? [])) {
    if (!key || !value) continue;
    const name = String(key.value).normalize('NFC');
    if (entries.has(name)) onDuplicate(key);
    entries.set(name, toValue(value, onDuplicate));
  }
  return Object.fromEntries(entries);
}

function nearestNode(root: Node, path: JsonPath): Node {
  return path.length === 0 ? root : (findNodeAtLocation(root, path) ?? nearestNode(root, path.slice(0, -1)));
}

function elementName(root: Node, path: JsonPath): string | undefined {
  const itemDepth = path.findLastIndex(
    (step, depth) => typeof step === 'number' && findNodeAtLocation(root, path.slice(0, depth + 1))?.type === 'object',
  );
  if (itemDepth < 0) return path.length > 0 ? path.join('.') : undefined;
  const itemPath = path.slice(0, itemDepth + 1);
  const name: unknown = findNodeAtLocation(root, [...itemPath, 'name'])?.value;
  if (typeof name === 'string' && name.trim() !== '') return name.slice(0, 80);
  return `${String(path[itemDepth - 1] ?? '')} #${Number(path[itemDepth]) + 1}`;
}
