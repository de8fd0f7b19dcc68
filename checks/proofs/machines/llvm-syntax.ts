/** Reads the types, constants and instructions of LLVM's text format, with typed or opaque pointers. */
import { unknownInstruction } from './machine.js';

export interface Type {
  readonly text: string;
  readonly size: number;
  readonly align: number;
  /** Of a number or pointer, or of each lane of a vector. */
  readonly bits: number;
  /** The members of a structure, array or vector. */
  readonly members?: readonly Member[];
  /** Kept by `leavesOf`. */
  leaves?: readonly Member[];
}

interface Member {
  readonly type: Type;
  readonly offset: number;
}

/** `undefined` among the numbers is a value that LLVM leaves open. A float is given by its bits. */
export type Expression =
  | { readonly name: string }
  | { readonly numbers: readonly (bigint | undefined)[] }
  | { readonly members: readonly Operand[] }
  | { readonly instruction: Instruction };

export type Operand = Expression & { readonly type: Type };

export interface Instruction {
  readonly text: string;
  readonly result?: string | undefined;
  /** The opcode. A call of an intrinsic has the intrinsic's name, without its types, and inline assembly has `asm`. */
  readonly operation: string;
  /** Words such as `nsw` and `ult`, the indices of `extractvalue`, the callee, or the two strings of `asm`. */
  readonly words: readonly string[];
  /** Of the result. For `alloca` and `getelementptr`, of the object. */
  readonly type: Type;
  readonly operands: readonly Operand[];
}

/** The numbers in a value of this type, each with its place. */
export function leavesOf(type: Type): readonly Member[] {
  type.leaves ??= type.members?.flatMap((member) =>
    leavesOf(member.type).map((leaf) => ({ ...leaf, offset: member.offset + leaf.offset })),
  ) ?? [{ type, offset: 0 }];
  return type.leaves;
}

const scalar = (text: string, bits: number): Type => {
  const size = Math.ceil(bits / 8);
  return { text, bits, size, align: Math.max(size, 1) };
};

function aggregate(text: string, types: Type[], isPacked: boolean): Type {
  const alignOf = (type: Type) => (isPacked ? 1 : type.align);
  const roundUp = (size: number, align: number) => Math.ceil(size / align) * align;
  let end = 0;
  const members = types.map((type) => {
    const offset = roundUp(end, alignOf(type));
    end = offset + type.size;
    return { type, offset };
  });
  const align = types.reduce((most, type) => Math.max(most, alignOf(type)), 1);
  return { text, members, align, size: roundUp(end, align), bits: types[0]?.bits ?? 0 };
}

const VOID = scalar('void', 0);
const TOKEN = /c?"[^"]*"|[%@]?[-+\w.$]+|\S/g;
const STARTS_TYPE = /^(i\d+|ptr|void|double|label|[[<{]|%(struct|union)\..*)$/;
const CASTS = /^(trunc|[sz]ext|bitcast|ptrtoint|inttoptr|[su]itofp|fpto[su]i)$/;
/** What an argument's attributes promise does not change its value. `byval` does, and so is not among them. */
const ATTRIBUTES = /^(noundef|zeroext|signext|noalias|nonnull|immarg|writable|dead_on_\w+|align|sret|elementtype)$/;

/** What a line needs to know of its module. */
export interface Context {
  readonly pointerBits: number;
  namedType(name: string): Type;
}

export class Reader {
  readonly #tokens: string[];

  constructor(
    readonly text: string,
    readonly context: Context,
  ) {
    this.#tokens = (text.match(TOKEN) ?? []).reverse();
  }

  #peek = (): string => this.#tokens.at(-1) ?? '';
  #next = (): string => this.#tokens.pop() ?? unknownInstruction(this.text);
  #accept = (token: string): boolean => this.#peek() === token && this.#next() === token;
  #expect = (token: string): boolean => this.#accept(token) || unknownInstruction(this.text);

  #list<Item>(close: string, read: () => Item): Item[] {
    const items: Item[] = [];
    for (; !this.#accept(close); this.#accept(',')) items.push(read());
    return items;
  }

  type(): Type {
    let type = this.#plainType();
    for (;;) {
      if (this.#accept('*')) type = scalar(`${type.text}*`, this.context.pointerBits);
      else if (this.#accept('(')) this.#list(')', () => this.#accept('...') || this.type());
      else return type;
    }
  }

  #plainType(): Type {
    const token = this.#next();
    if (/^i\d+$/.test(token)) return scalar(token, Number(token.slice(1)));
    if (token === 'ptr') return scalar(token, this.context.pointerBits);
    if (token === 'double') return scalar(token, 64);
    if (token === 'void' || token === 'label') return VOID;
    if (token.startsWith('%')) return this.#peek() === '*' ? scalar(token, 0) : this.context.namedType(token);
    if (token === '{' || (token === '<' && this.#accept('{'))) {
      const types = this.#list('}', () => this.type());
      if (token === '<') this.#expect('>');
      return aggregate(`{ ${types.map(({ text }) => text).join(', ')} }`, types, token === '<');
    }
    const close = { '[': ']', '<': '>' }[token] ?? unknownInstruction(this.text);
    const [count, , element] = [Number(this.#next()), this.#expect('x'), this.type(), this.#expect(close)];
    const type = aggregate(`${token}${count} x ${element.text}${close}`, Array<Type>(count).fill(element), false);
    return token === '<' ? { ...type, align: type.size } : type;
  }

  /** A type, and a value of it. */
  operand(): Operand {
    const type = this.type();
    while (ATTRIBUTES.test(this.#peek())) {
      if (this.#next() === 'align') this.#next();
      else if (this.#accept('(')) this.#list(')', () => this.type());
    }
    return this.#value(type);
  }

  #value(type: Type): Operand {
    const token = this.#next();
    const every = (number?: bigint): Operand => ({ type, numbers: leavesOf(type).map(() => number) });
    if (/^[%@]/.test(token)) return { type, name: token };
    if (type.text === 'double' && /^-?\d/.test(token)) {
      return every(
        token.startsWith('0x') ? BigInt(token) : Buffer.from(Float64Array.of(+token).buffer).readBigInt64LE(),
      );
    }
    if (/^-?\d+$/.test(token)) return every(BigInt(token));
    if (/^(true|false|null|zeroinitializer)$/.test(token)) return every(BigInt(token === 'true'));
    if (token === 'undef' || token === 'poison') return every();
    if (token.startsWith('c"')) return { type, numbers: Array.from(unquote(token), (c) => BigInt(c.charCodeAt(0))) };
    if (token === 'splat' && this.#expect('(')) {
      const lane = this.#list(')', () => this.operand());
      return { type, members: leavesOf(type).flatMap(() => lane) };
    }
    const isPacked = token === '<' && this.#accept('{');
    const close = isPacked ? '}' : { '[': ']', '<': '>', '{': '}' }[token];
    if (!close) return { type, instruction: this.#operation(token, true) };
    const members = this.#list(close, () => this.operand());
    if (isPacked) this.#expect('>');
    return { type, members };
  }

  /** The whole line, from which the caller has removed metadata, alignment and groups of attributes. */
  instruction(): Instruction {
    const result = this.#peek().startsWith('%') ? this.#next() : undefined;
    if (result) this.#expect('=');
    const instruction = { ...this.#operation(this.#next(), false), result };
    return this.#peek() ? unknownInstruction(this.text) : instruction;
  }

  #operation(opcode: string, isNested: boolean): Instruction {
    const words: string[] = [];
    while (this.#peek() && this.#peek() !== '(' && !STARTS_TYPE.test(this.#peek())) words.push(this.#next());
    if (isNested) this.#expect('(');
    const instruction = { text: this.text, operation: opcode, words, ...this.#operands(opcode, words) };
    if (isNested) this.#expect(')');
    return instruction;
  }

  #operands(opcode: string, words: string[]): Pick<Instruction, 'type' | 'operands'> & { operation?: string } {
    const operands: Operand[] = [];
    if (opcode === 'unreachable' || (opcode === 'ret' && this.#accept('void'))) return { type: VOID, operands };
    if (opcode === 'call') return this.#call(words);
    if (opcode === 'phi') {
      const type = this.type();
      for (; this.#accept('['); this.#accept(',')) operands.push(...this.#list(']', () => this.#value(type)));
      return { type, operands };
    }
    const stated = /^(alloca|load|getelementptr)$/.test(opcode) ? this.type() : undefined;
    if (!stated) operands.push(this.operand());
    const first = operands[0]?.type ?? VOID;
    if (CASTS.test(opcode) && this.#expect('to')) return { type: this.type(), operands };
    while (this.#accept(',')) {
      if (opcode === 'extractvalue') words.push(this.#next());
      else operands.push(this.#isTyped(opcode) ? this.operand() : this.#value(first));
    }
    if (opcode === 'switch' && this.#expect('[')) operands.push(...this.#list(']', () => this.operand()));
    return { type: stated ?? resultType(opcode, operands, words), operands };
  }

  #isTyped = (opcode: string): boolean =>
    /^(alloca|load|store|getelementptr|br|switch|select|\w+element|\w+value|shufflevector)$/.test(opcode);

  #call(words: string[]): Pick<Instruction, 'type' | 'operands' | 'operation'> {
    const type = this.type();
    const callee = this.#next();
    words.length = 0;
    if (callee === 'asm') {
      this.#accept('sideeffect');
      words.push(unquote(this.#next()));
      this.#expect(',');
      words.push(unquote(this.#next()));
    } else words.push(callee);
    this.#expect('(');
    const intrinsic = /^@(llvm\..*?)(\.(v\d+|p\d+)?([if]\d+)?)*$/.exec(callee)?.[1];
    const operation = callee === 'asm' ? callee : (intrinsic ?? 'call');
    return { operation, type, operands: this.#list(')', () => this.operand()) };
  }
}

export const unquote = (token: string): string =>
  token.slice(token.indexOf('"') + 1, -1).replace(/\\(\w\w|\\)/g, (_, hex: string) => {
    return hex === '\\' ? hex : String.fromCharCode(parseInt(hex, 16));
  });

function resultType(opcode: string, operands: Operand[], words: string[]): Type {
  const [first = VOID, second = VOID, third = VOID] = operands.map(({ type }) => type);
  const lanesOf = (lane: Type, { members }: Type) =>
    members ? aggregate(`<${members.length} x ${lane.text}>`, Array<Type>(members.length).fill(lane), false) : lane;
  if (opcode === 'icmp' || opcode === 'fcmp') return lanesOf(scalar('i1', 1), first);
  if (opcode === 'select') return second;
  const member = first.members?.[opcode === 'extractvalue' ? Number(words[0]) : 0]?.type ?? VOID;
  if (opcode === 'extractvalue' || opcode === 'extractelement') return member;
  return opcode === 'shufflevector' ? lanesOf(member, third) : first;
}
