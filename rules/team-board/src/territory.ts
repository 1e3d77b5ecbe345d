import { isDataFile, type Repository, type Territory } from '@agency-lint/engine/rules'
import { boardFiles, placesOf, settings } from './board.ts'

const folderAbove = (place: string): string => place.slice(0, place.lastIndexOf('/', place.indexOf('*')))

export function territory(repo: Repository): Territory {
  const { tasks, looseTasks, teams, templates } = placesOf(repo.optionsOf(settings))
  const given = (...places: (string | undefined)[]): string[] => places.filter((place) => place !== undefined)
  return {
    places: given(looseTasks, tasks, teams, templates),
    known: [...boardFiles(repo).keys()],
    // Not a team's own folder, where ClawTeam keeps inboxes and other state.
    nearby: given(tasks, templates)
      .flatMap((place) => repo.filesUnder(folderAbove(place)))
      .filter(isDataFile),
  }
}
