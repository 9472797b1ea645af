// Answers the questions of npm.c with npm's semver: a line of tab-separated fields in, a line out.
// An answer ends in "?" where docs/ranges.md allows ours to differ.
'use strict'
const semver = require('semver')

// Text that npm reads only as a side effect of the order of its replacements.
const accidents = [
  /(^|[^\dxX*a-z-])\+|\+[\w.-]*[^\w\s|.-]|\+[\w.-]*\.[.\s|]/, // metadata anywhere but at a version's end
  /\*[^\s|.+-]|[^\s|.<>=~^v]\*|[^\s|][<>=]+\*|\*\.[^\dxX*]|\*-/, // a "*" inside a word
  /~>\s+>/,
]
const looseAccidents = [
  /\^[\sv=]*(0\d|0\.0\d)/, // zeros that npm compares as text
  /[^\s|]\s+[<>=~^v\s]*[*xX]\S*\s+[^\s|]/, // a wildcard between two words that may be dropped
  /[v=]\s+\d[^|]*\s-\s|\s-\s+[v=]+\s/, // a space after the "v" or "=" in a hyphen range
]

function differs (range, options) {
  return [...accidents, ...options.loose ? looseAccidents : []].some((pattern) => pattern.test(range))
}

const questions = {
  valid: (options, version) => {
    const parsed = semver.parse(version, options)
    return parsed && [parsed.version, ...parsed.build.length ? [parsed.build.join('.')] : []].join('+')
  },
  clean: (options, version) => semver.clean(version, options),
  coerce: (options, text) => questions.valid(options, semver.coerce(text, options)),
  diff: (options, a, b) => semver.diff(a, b) || 'none',
  inc: (options, version, level, identifier, base) =>
    semver.inc(version, level, options, identifier, base === '2' ? false : base),
  satisfies: (options, version, range) => {
    // One alternative at a time, since npm lets a "*" swallow the pre-releases of the others.
    const answer = semver.validRange(range, options) &&
      range.split('||').some((alternative) => semver.satisfies(version, alternative, options))
    const belowZero = version.startsWith('0.0.0-') && !options.includePrerelease
    return belowZero || differs(range, options) ? `${answer}?` : answer
  },
}

const lines = require('fs').readFileSync(0, 'utf8').split('\n').slice(0, -1)
console.log(lines.map((line) => {
  const [question, flags, ...fields] = line.split('\t')
  const options = { loose: !!(flags & 1), includePrerelease: !!(flags & 2), rtl: !!(flags & 4) }
  return String(questions[question](options, ...fields))
}).join('\n'))
