import type { Report } from '../linter/report-model.js';
import { formatLocation, type Finding, type Level } from '../shared/finding.js';
import { PACKAGE_NAME } from '../shared/package-info.js';
import { toOneLine } from '../shared/strings/phrases.js';
import { escapeXml } from './escape.js';
import { anchorFinding, explainFinding } from './present-finding.js';
import { createRepeatCounter } from './repeat-counter.js';
import { truncateText } from './truncate.js';
import { formatTally, isFatal, OUTSIDE_RELEASE, type FailOn } from './verdict.js';

interface TestCase {
  /** Jenkins treats the part before the last dot as a package. */
  classname: string;
  /** The name includes the path, since Jenkins's schema rejects the attribute `file`. */
  name: string;
  /** The outcome is absent if the test passed. */
  outcome?: { tag: 'failure' | 'skipped'; type?: Level; message: string; lines: string[] };
}

/**
 * Formats JUnit XML with a test for each finding. The test fails if the finding fails the run, and is otherwise
 * skipped, which keeps it visible.
 */
export function formatJunit(report: Report, failOn: FailOn, failing: boolean): string {
  const cases = report.result.findings.map((finding) => toTestCase(finding, report, failOn));
  const countCases = (tag: string): number => cases.filter(({ outcome }) => outcome?.tag === tag).length;
  // Jenkins rejects a report in which nothing passed or failed. A run can also fail on findings that --quiet hides.
  if (countCases('failure') === 0) cases.push(createRunTestCase(report, failing));

  const totals = { name: PACKAGE_NAME, tests: cases.length, failures: countCases('failure'), errors: 0 };
  const countRepeats = createRepeatCounter();
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${formatAttributes(totals)}>`,
    `  <testsuite${formatAttributes({ ...totals, skipped: countCases('skipped') })}>`,
    ...cases.map((each) => {
      const times = countRepeats(escapeXml(`${each.classname} ${each.name}`));
      return formatTestCase(times > 1 ? { ...each, name: `(${times}) ${each.name}` } : each);
    }),
    '  </testsuite>',
    '</testsuites>\n',
  ].join('\n');
}

/** Builds the test for a finding. Its name has no line number, so that it stays the same test when lines move. */
function toTestCase(finding: Finding, report: Report, failOn: FailOn): TestCase {
  const { prefix } = report;
  const { rule, level, message, location, outsideRelease } = finding;
  const anchoredFinding = anchorFinding(finding, report);
  const place = formatLocation({ path: prefix + location.path, region: anchoredFinding.location.region });
  return {
    classname: `${PACKAGE_NAME}.${rule}`,
    name: `${prefix}${location.path}: ${toOneLine(message)}`,
    outcome: {
      tag: isFatal(finding, failOn) ? 'failure' : 'skipped',
      type: level,
      message: anchoredFinding.message,
      // GitLab shows only these lines.
      lines: [
        `${level}[${rule}] at ${place}`,
        ...(outsideRelease ? [OUTSIDE_RELEASE] : []),
        ...explainFinding(finding, report),
      ],
    },
  };
}

function createRunTestCase({ result }: Report, failing: boolean): TestCase {
  const message = formatTally(result);
  return {
    classname: `${PACKAGE_NAME}.check`,
    name: 'The check passes',
    outcome: failing ? { tag: 'failure', message, lines: [message] } : undefined,
  };
}

function formatTestCase({ outcome, ...names }: TestCase): string {
  const startTag = `    <testcase${formatAttributes(names)}`;
  if (!outcome) return `${startTag}/>`;
  const { tag, type, message, lines } = outcome;
  const text = lines.map((line) => escapeXml(truncateText(line))).join('\n');
  return `${startTag}>\n      <${tag}${formatAttributes({ type, message: truncateText(message) })}>${text}</${tag}>\n    </testcase>`;
}

function formatAttributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escapeXml(String(value))}"`))
    .join('');
}
