// Stands in for inquirer inside the bundled node-plop. The CLI has prompts of its own, and stock plop brings its own.
export default {};
