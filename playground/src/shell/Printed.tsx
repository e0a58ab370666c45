// Captures, in order: a key, a string, a number or keyword.
const TOKEN =
  /((?:[\w$]+|"(?:[^"\\]|\\.)*")(?=: ))|("(?:[^"\\]|\\.)*"?)|(-?\b\d[\d.]*|\b(?:true|false|null|undefined)\b)/;
const CLASSES = ['token-punctuation', undefined, 'token-string', 'token-number'];

/** Colours a value that the preview has printed. */
function Tokens({ text }: { text: string }) {
  return text.split(TOKEN).map(
    (part, index) =>
      part && (
        <span key={index} className={CLASSES[index % CLASSES.length]}>
          {part}
        </span>
      ),
  );
}

export function Printed({ text }: { text: string }) {
  return (
    <pre className="printed">
      <Tokens text={text} />
    </pre>
  );
}
