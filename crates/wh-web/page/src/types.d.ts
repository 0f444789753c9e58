/** The worker's source, and the engine as gzip in Base64. `cargo xtask web` writes them to engine.js. */
declare const ENGINE: { worker: string; wasm: string };

/** A letter or a word of a record: text, or in Tietze notation a number or a list. */
type Spelled = string | number | number[];

/** What an element can hold. A string is always text. */
type Content = Node | string;

/** Texts and how to read them, as in `input.rs`. */
interface Input {
  texts: string[];
  notation: string;
  generators: string | null;
  rank: number | null;
  is_subgroup?: boolean;
  is_relators?: boolean;
  budget: number;
  flags: Flags;
}

/** The flags of a question, as in `question.rs`. */
type Flags = Record<string, boolean | string | number | null>;

/** An error, a warning or an undecided search, as in `reply.rs`. */
interface Remark {
  message: string;
  is_undecided?: boolean;
  place?: { field: number; line: number; column: number } | null;
  /** The field's text, written so that its brackets have only the one reading. */
  readings?: { commutator: string; list: string } | null;
}

type Reply = { answer: unknown } | { remark: Remark } | { crash: string };

interface Reading {
  text: string;
  generators: Spelled[];
  count: number;
  length: number;
  warnings: Remark[];
}

interface Edge {
  from: Spelled;
  to: Spelled;
  weight: number;
}

/** As in `steps.rs` of wh-report. */
interface Step {
  words: string;
  length: number;
  svg?: string;
  edges?: Edge[];
  move?: {
    text: string;
    multiplier: Spelled;
    power: number;
    cut: number;
    degree: number;
    images: Spelled[];
    substituted: string;
  };
  flow?: { from: Spelled; to: Spelled; value: number; degree: number; edges: Edge[] | null };
}

/** A record of `wh verify`, with its place in the text and the words that it is about. */
interface Verdict {
  number: number;
  remark?: Remark;
  verified?: boolean;
  reason?: string;
  length: number;
  input: Spelled[];
  minimal: Spelled[];
  exact: boolean | null;
  geometric: boolean | null;
  moves: number;
  has_images: boolean;
  /** For a certificate of steps, the number of generators that they lead to. */
  rank: number | null;
  trivial: boolean;
}

// The records of the commands with these names. docs/commands.md describes their keys.

interface MinimizeRecord {
  input_length: number;
  length: number;
  reductions: number;
  images: Spelled[];
}

interface InfoRecord {
  primitive: boolean;
  powers: number[];
  factor_ranks: number[];
  fills: boolean;
}

interface PrimitivityRankRecord {
  primitivity_rank: number | null;
  basis: Spelled[] | null;
  rewritten: Spelled;
}

interface EquivalentRecord {
  equivalent: boolean;
  generators: Spelled[];
  images: Spelled[] | null;
  no_witness?: string;
  reason: string;
  partners?: number[];
}

/** With the presentation as `text`. */
interface SimplifyRecord {
  input_generators: Spelled[];
  generators: Spelled[];
  length: number;
  primitive_left?: boolean;
  images?: Spelled[];
  preimages?: Spelled[];
  no_witness?: string;
  text: string;
}

/** The presentation after some of `count` steps, with the next step, and with its images if it is a move. */
interface SimplifyStep {
  count: number;
  generators: Spelled[];
  relators: Spelled[];
  next?: { invert?: number; conjugate?: number; multiply?: number; eliminate?: Spelled; drop?: number; by?: Spelled };
  images?: Spelled[];
}

interface GeometricRecord {
  geometric: boolean;
  minimal: Spelled[];
  orders?: number[][];
  reason?: string;
  kuratowski?: Spelled[][];
  triangulations?: string[];
  boundaries?: number[][];
  unique?: boolean;
}

interface AutomorphismRecord {
  automorphism: boolean;
  reason?: string;
  conjugator?: Spelled;
}

/** With the images that the map was `given`, and the warnings of its reading. */
interface HomomorphismRecord {
  domain: Spelled[];
  generators: Spelled[];
  injective: boolean;
  surjective: boolean;
  rank: number;
  kernel?: Spelled;
  images?: Spelled[];
  given: Spelled[];
  warnings: Remark[];
}

interface SubgroupInfoRecord {
  rank: number;
  basis: Spelled[];
  index: number | null;
  normal: boolean;
  free_factor: boolean;
  envelope: Spelled[];
  complement: Spelled[];
}

interface SubgroupMinimizeRecord {
  input_size: number;
  size: number;
  minimal: Spelled[];
}

interface SubgroupGraphRecord {
  vertices: number;
  edges: { from: number; label: Spelled; to: number }[];
}
