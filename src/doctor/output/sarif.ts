import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { DoctorReport } from '../report.ts';
import { RULE_NAMES } from '../rule-names.ts';
import { RULES } from '../rules/index.ts';

const ROOT_ID = 'PROJECTROOT';

/** The report as a SARIF 2.1.0 log. */
export function sarifOf(report: DoctorReport, toolVersion: string) {
  const rules = RULE_NAMES.map((id) => ({
    id,
    shortDescription: { text: RULES[id].summary },
    defaultConfiguration: { level: RULES[id].severity },
  }));
  const results = report.findings.map(({ rule, severity, file, line, column, excerpt, message, fix }) => ({
    ruleId: rule,
    ruleIndex: RULE_NAMES.indexOf(rule),
    level: severity,
    message: { text: plainText(`${message} ${fix}`) },
    locations: [
      locationOf(file, {
        region: { startLine: line, startColumn: column },
        contextRegion: {
          startLine: line,
          endLine: line + excerpt.split('\n').length - 1,
          snippet: { text: excerpt },
        },
      }),
    ],
  }));
  const toolExecutionNotifications = report.skipped.map(({ file, line, reason }) => ({
    level: 'warning',
    message: { text: plainText(`This file was not examined. ${reason}`) },
    locations: [locationOf(file, line === null ? {} : { region: { startLine: line } })],
  }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'beansmith', version: toolVersion, rules } },
        originalUriBaseIds: { [ROOT_ID]: { uri: pathToFileURL(path.join(report.root, path.sep)).href } },
        columnKind: 'utf16CodeUnits',
        invocations: [{ executionSuccessful: true, toolExecutionNotifications }],
        results,
        properties: { summary: report.summary },
      },
    ],
  };
}

function locationOf(file: string, regions: object) {
  const uri = file.split('/').map(encodeURIComponent).join('/');
  return { physicalLocation: { artifactLocation: { uri, uriBaseId: ROOT_ID }, ...regions } };
}

/** SARIF reads braces as placeholders. */
function plainText(text: string): string {
  return text.replace(/[{}]/g, '$&$&');
}
