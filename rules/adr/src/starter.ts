import { joinPath, type Starter } from '@agency-lint/engine/rules'
import { DEFAULT_LOG, logsOf, unreadLogs } from './standalone/records.ts'
import { territory } from './territory.ts'

const firstRecord = (today: string): string => `# 1. Keep a decision log

Date: ${today}

## Status

Accepted

## Context

The reasons for a choice are forgotten long before the choice stops mattering.

## Decision

Each decision that is costly to undo gets a numbered record in this folder.

## Consequences

An accepted record stays as it is. To change a decision, write a record that supersedes it.
`

export const starter: Starter = (repo) => {
  const path = joinPath(logsOf(repo)[0]?.folder ?? DEFAULT_LOG, '0001-keep-a-decision-log.md')
  return {
    files:
      territory(repo).known.length > 0 || unreadLogs(repo).length > 0
        ? {}
        : { [path]: firstRecord(repo.today) },
    next: 'Record a decision with `agency-lint new adr --slug SLUG --summary TEXT`.',
  }
}
