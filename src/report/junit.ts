import type { Report } from '../linter/report-model.js';
import { formatLocation, type Finding, type Level } from '../shared/finding.js';
import { PACKAGE_NAME } from '../shared/package-info.js';
import { toOneLine } from '../shared/strings/phrases.js';
import { escapeXml } from './escape.js';
import { clipped } from './fitting.js';
import { repeatCounter } from './repeats.js';
import { anchored, explanation } from './report.js';
import { isFatal, OUTSIDE_RELEASE, tally, type FailOn } from './verdict.js';

interface TestCase {
  /** Jenkins takes what comes before the last dot for a package. */
  classname: string;
  /** It holds the path, since Jenkins's schema refuses the attribute `file`. */
  name: string;
  /** Absent if it passed. */
  outcome?: { tag: 'failure' | 'skipped'; type?: Level; message: string; lines: string[] };
}

/** JUnit XML with a test for each finding: failed if it fails the run, and otherwise skipped, which keeps it in sight. */
export function formatJunit(report: Report, failOn: FailOn, failing: boolean): string {
  const cases = report.result.findings.map((finding) => caseOf(finding, report, failOn));
  const amount = (tag: string): number => cases.filter(({ outcome }) => outcome?.tag === tag).length;
  // Jenkins refuses a report in which nothing passed or failed. And a run can fail by what --quiet hides.
  if (amount('failure') === 0) cases.push(wholeRun(report, failing));

  const totals = { name: PACKAGE_NAME, tests: cases.length, failures: amount('failure'), errors: 0 };
  const timesOf = repeatCounter();
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes(totals)}>`,
    `  <testsuite${attributes({ ...totals, skipped: amount('skipped') })}>`,
    ...cases.map((each) => {
      const times = timesOf(escapeXml(`${each.classname} ${each.name}`));
      return written(times > 1 ? { ...each, name: `(${times}) ${each.name}` } : each);
    }),
    '  </testsuite>',
    '</testsuites>\n',
  ].join('\n');
}

/** Its name holds no line, so that it is still the same test when lines move. */
function caseOf(finding: Finding, report: Report, failOn: FailOn): TestCase {
  const { prefix } = report;
  const { rule, level, message, location, outsideRelease } = finding;
  const shown = anchored(finding, report);
  const place = formatLocation({ path: prefix + location.path, region: shown.location.region });
  return {
    classname: `${PACKAGE_NAME}.${rule}`,
    name: `${prefix}${location.path}: ${toOneLine(message)}`,
    outcome: {
      tag: isFatal(finding, failOn) ? 'failure' : 'skipped',
      type: level,
      message: shown.message,
      // GitLab shows these alone.
      lines: [
        `${level}[${rule}] at ${place}`,
        ...(outsideRelease ? [OUTSIDE_RELEASE] : []),
        ...explanation(finding, report),
      ],
    },
  };
}

function wholeRun({ result }: Report, failing: boolean): TestCase {
  const message = tally(result);
  return {
    classname: `${PACKAGE_NAME}.check`,
    name: 'The check passes',
    outcome: failing ? { tag: 'failure', message, lines: [message] } : undefined,
  };
}

function written({ outcome, ...names }: TestCase): string {
  const opening = `    <testcase${attributes(names)}`;
  if (!outcome) return `${opening}/>`;
  const { tag, type, message, lines } = outcome;
  const text = lines.map((line) => escapeXml(clipped(line))).join('\n');
  return `${opening}>\n      <${tag}${attributes({ type, message: clipped(message) })}>${text}</${tag}>\n    </testcase>`;
}

function attributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escapeXml(String(value))}"`))
    .join('');
}
