// A file of its own, outside the bundle: code that is started from bytecode cannot use `import()`.
module.exports = (url) => import(url)
