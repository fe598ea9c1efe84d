import { createRequire } from 'node:module';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';

const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
const validate = addFormats(new Ajv({ unicodeRegExp: false, strict: false })).compile(schema);

/** Parses a log, holds it to the schema and to what GitHub asks beyond that, and gives its one run. */
export function validSarif(text: string) {
  const log = JSON.parse(text);
  validate(log);
  expect(validate.errors).toBeNull();
  expect(log.runs).toHaveLength(1);

  const [run] = log.runs;
  expect(run.columnKind).toBe('utf16CodeUnits');
  expect(run.automationDetails.id).toMatch(/.\/$/);
  for (const { shortDescription, fullDescription, help, properties } of run.tool.driver.rules) {
    for (const { text } of [shortDescription, fullDescription, help]) expect(text).toMatch(/^.{1,1024}$/);
    expect(properties).not.toHaveProperty('security-severity');
  }
  // GitHub makes one alert of results that share all of this.
  const alerts = run.results.map(({ ruleId, locations: [{ physicalLocation }], partialFingerprints }) =>
    JSON.stringify([ruleId, physicalLocation.artifactLocation.uri, partialFingerprints]),
  );
  expect(new Set(alerts).size).toBe(alerts.length);
  for (const {
    ruleId,
    ruleIndex,
    message,
    locations,
    relatedLocations = [],
    partialFingerprints,
  } of run.results) {
    for (const { id } of relatedLocations) expect(message.text).toContain(`](${id})`);
    expect(run.tool.driver.rules[ruleIndex].id).toBe(ruleId);
    expect(locations).toHaveLength(1);
    expect(partialFingerprints.primaryLocationLineHash).toMatch(/^[\da-f]+:\d+$/);
    for (const { physicalLocation } of [...locations, ...relatedLocations]) {
      expect(physicalLocation.artifactLocation.uri).toMatch(/^(?!\.?\/)[^\s:#?]+$/);
      expect(physicalLocation.region.startLine).toBeGreaterThan(0);
    }
  }
  return run;
}

export const places = (run) =>
  run.results.map(
    ({ ruleId, locations: [{ physicalLocation: at }] }) =>
      `${ruleId} ${at.artifactLocation.uri}:${at.region.startLine}`,
  );
