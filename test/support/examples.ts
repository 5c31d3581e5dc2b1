// Reads the examples of a Markdown page. After its language, a fence may carry these marks:
//   file=NAME   the block is a file that the page's examples can read or import
//   continued   the block goes on from the js block before it
//   fragment    the block is no whole program, and only its syntax is checked
//   output      the block is what the js block before it prints
// Short output is stated in the code instead: one `// => text` comment for each line printed.

export interface Example {
  line: number;
  code: string;
  /** What it prints, where the page says so. */
  output?: string;
  isFragment: boolean;
}

export interface Page {
  files: Map<string, string>;
  examples: Example[];
}

const fence = /^( *)(`{3,})(\w*)(.*)\n([^]*?)^\1\2$/gm;
const statedLine = /\/\/ =>(?: (.*))?$/gm;

const joinOutput = (...parts: (string | undefined)[]) =>
  parts.some((part) => part !== undefined) ? parts.join('') : undefined;

export function readPage(markdown: string): Page {
  const page: Page = { files: new Map(), examples: [] };
  for (const { 1: margin, 3: language, 4: info, 5: body, index } of markdown.matchAll(fence)) {
    const text = body.replace(new RegExp(`^${margin}`, 'gm'), '');
    const marks = info.trim().split(/\s+/);
    const file = /\bfile=(\S+)/.exec(info)?.[1];
    const previous = page.examples.at(-1);
    if (file) {
      page.files.set(file, text);
    } else if (marks.includes('output')) {
      previous!.output = joinOutput(previous!.output, text);
    } else if (language === 'js' || language === 'javascript') {
      const before = marks.includes('continued') ? previous : undefined;
      const stated = Array.from(text.matchAll(statedLine), ([, line = '']) => `${line}\n`);
      page.examples.push({
        line: markdown.slice(0, index).split('\n').length,
        code: (before?.code ?? '') + text,
        output: joinOutput(before?.output, ...stated),
        isFragment: marks.includes('fragment'),
      });
    }
  }
  return page;
}
