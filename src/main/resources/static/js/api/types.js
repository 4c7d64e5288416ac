/** The parts of the schemas in openapi.yaml that the console reads. */

/**
 * @typedef {{ id: string, cluster: string, label?: string, need?: string, x?: number, y?: number, openingCost?: number, junction?: boolean, placeName?: string, required?: boolean, forbidden?: boolean }} Site
 * @typedef {{ type: string, coordinates: number[][] | number[][][] }} Geometry
 * @typedef {{ from: string, to: string, cost: number, kilometres?: number, existing?: boolean, placeName?: string, streetKind?: string, attributes?: Record<string, string>, geometry?: Geometry }} Link
 * @typedef {{ geographic: boolean, complete: boolean, linkCount: number, currency?: string, attribution?: string, placeNames?: (string | null)[], sites: Site[], links: [number, number, number][] | null, lines?: number[][], requiredLinks?: number[][], forbiddenLinks?: number[][] }} Drawing
 * @typedef {{ clusters: string[], sites: string[] }} Obstacle
 * @typedef {{ name: string, holds: "sites" | "links" | null, columns: string[], rows: string[][], fields: Record<string, string> }} FirstRows
 * @typedef {{ file: FirstRows[], links: FirstRows[], streets: FirstRows[], options: Record<string, string> }} Tables
 * @typedef {{ url: string, attribution: string }} Tiles
 * @typedef {{ sites: string[], links: { from: string, to: string }[] }} WeakPoints
 * @typedef {{ cost: number, siteCost?: number, linkCost?: number, kilometres?: number, currency?: string, sites: string[], links: Link[], weakPoints?: WeakPoints }} Solution
 * @typedef {{ name: string, format: string, sites: number, clusters: number, links: number, clustering?: string | null }} InstanceSummary
 * @typedef {{ code: string, message: string }} Note
 * @typedef {{ code: string, cause: string, message: string, answers: Record<string, string>[], labels: string[] }} AskedQuestion
 * @typedef {{ instance: InstanceSummary, options: Record<string, unknown>, notes: Note[], needs: Record<string, number>, explanation?: string, obstacle?: Obstacle, drawing: Drawing }} Validation
 * @typedef {{ protected: string[], connected: string[], optional: string[] }} CutOff
 * @typedef {{ cost: number, cutOff: CutOff }} Failure
 * @typedef {{ sites: string[], cost: number }} Route
 * @typedef {{ routes: Route[], shared: WeakPoints, single: boolean }} Routes
 * @typedef {{
 *   treeCost: number, treeCostAtLeast: number, extraCost: number, extraCostAtMost: number,
 *   extraRatio: number | null, extraRatioAtMost: number | null
 * }} Protection
 * @typedef {{ jobs: Job[], page: number, size: number, total: number }} JobPage
 * @typedef {{ file: string, links?: string, streets?: string, title: string, description: string, options?: Record<string, unknown> }} Example
 */

/**
 * A question as the console shows it: its cause says nothing of options, and each answer has its label.
 * @typedef {{ label: string, options: Record<string, string> }} Answer
 * @typedef {{ code: string, cause: string, answers: Answer[] }} Question
 */

/**
 * @typedef {object} Job
 * @property {string} id
 * @property {"queued" | "running" | "finished" | "cancelled" | "failed"} state
 * @property {InstanceSummary} instance
 * @property {Record<string, unknown>} options
 * @property {Note[]} notes
 * @property {string | null} error
 * @property {Result | null} result
 * @property {string} createdAt
 */

/**
 * @typedef {object} Result
 * @property {"optimal" | "feasible" | "infeasible" | "unknown"} status
 * @property {string | null} stopReason
 * @property {number | null} cost
 * @property {number | null} lowerBound
 * @property {number | null} gap
 * @property {number} nodes
 * @property {number} seconds
 * @property {string | null} explanation
 * @property {number} [protectedImportance]
 * @property {number} [excusedImportance]
 * @property {{ km: number | null, hops: number }} [longestRoute]
 * @property {Obstacle | null} [obstacle]
 * @property {Statistics | null} [statistics]
 * @property {{ claim: string, lowerBound: number | null }} [certificate]
 */

/**
 * @typedef {object} Statistics
 * @property {Record<string, { calls: number, cuts: number, seconds: number }>} separators
 * @property {Record<string, number>} incumbents
 * @property {Record<string, number>} phases
 */

/**
 * @typedef {object} ProgressPoint
 * @property {number} seconds
 * @property {"heuristic" | "root" | "tree"} phase
 * @property {number | null} cost
 * @property {number | null} lowerBound
 * @property {number | null} gap
 * @property {number} nodes
 * @property {number} cuts
 */

/**
 * @typedef {object} Capabilities
 * @property {string[]} solutionFormats
 * @property {{ name: string, default: string | null, meaning: string }[]} options
 * @property {string[]} presets
 * @property {string[]} formulations
 * @property {string[]} cutPolicies
 * @property {string[]} separators
 * @property {string[]} heuristics
 * @property {string[]} formats
 * @property {{ uploadBytes: number }} limits
 * @property {Tiles | null} tiles
 */

export {};
