import { basename, defineCheck, quote } from '@agency-lint/engine/rules'
import { allDeploymentFiles, problemIn } from './deployment-files.ts'
import { deployment } from './examples.ts'
import { imageScanFor } from './images.ts'

export default defineCheck({
  code: 'PIPE.IMAGE',
  name: 'pipeline/image',
  tier: 'strict',
  docs: {
    summary: 'Each container image in a deployment file has a digest, or a tag other than `latest`.',
    details:
      'Images are read from `FROM` in a Dockerfile, the services of a compose file, and the containers and services of a GitHub workflow. ' +
      '`scratch`, earlier stages, compose services with `build`, and images that contain a `$` are exempt.',
    example: {
      failing: deployment({ Dockerfile: 'FROM python\n' }),
      passing: deployment({ Dockerfile: 'FROM python:3.12\n' }),
    },
  },
  each: ({ repo }) => allDeploymentFiles(repo),
  *judge(file) {
    const scan = imageScanFor(file.name)
    for (const { image, at } of scan ? file.scan(scan) : []) {
      if (!isPinned(image))
        yield problemIn(
          file,
          at,
          `the image ${quote(image)} is not pinned; give it a version tag or a digest`,
        )
    }
  },
})

function isPinned(image: string): boolean {
  // A colon before the last slash is a registry's port.
  const [, tag = ''] = basename(image).split(':')
  return image === 'scratch' || /[$@]/.test(image) || (tag !== '' && tag !== 'latest')
}
