-- Generated from src/spear/config/options.ts.
if jit then jit.off(true, true) end
---@meta

--- A related file.
---@class spear.Match
--- Its absolute path.
---@field filename string
---@field context? string
---@field exists boolean
--- The place in it, where a line was asked about.
---@field line? number
--- The function or test at that line.
---@field symbol? string

--- What a template may use, for source `src/ui/date-picker.js`.
---@class spear.TemplateVariables
--- `date-picker`
---@field name string
--- `date-picker`
---@field moduleName string
--- `date-picker.js`
---@field filename string
--- `Date-picker`
---@field capitalizedName string
--- `datePicker`
---@field camelizedName string
--- `DatePicker`
---@field capitalizedCamelizedName string
--- `ui/date-picker.js`
---@field path string
--- `ui/date-picker`
---@field amdPath string
--- The relative path from the new file to the source, without its extension.
---@field modulePath string
--- Converts a path from the project's root to one relative to the new file.
---@field findPath fun(path: string): string
--- The source's package or namespace.
---@field namespace string
--- An include guard for the new file.
---@field guard string

---@alias spear.TemplateFunction fun(variables: spear.TemplateVariables): string|string[]|nil

---@alias spear.TemplateText string|string[]|spear.TemplateFunction

--- One template, or several by name to choose from.
---@alias spear.Template spear.TemplateText|table<string, spear.TemplateText>

--- The options that any rule written as a table may have.
---@class spear.RuleOptions
--- The text of a new file. A family's may be keyed by member.
---@field template? spear.Template|table<string, spear.Template>
--- Globs of files that the rule skips.
---@field exclude? string|string[]
--- Files or folders that must be at the project's root.
---@field when? string|string[]

---@class spear.Target
---@field target string
---@field context? string
---@field transformer? string

---@alias spear.PatternFunction fun(path: string): string[]|nil

---@class spear.PatternRule: spear.RuleOptions
--- A Lua pattern on the absolute path, or a function that returns captures.
---@field pattern string|spear.PatternFunction
---@field target string|spear.Target|(string|spear.Target)[]
--- The name of a function that is applied to each capture.
---@field transformer? string
---@field context? string

---@class spear.FamilyRule: spear.RuleOptions
--- Each member's path patterns, by context.
---@field family table<string, string|string[]>

---@class spear.RecipeRule: spear.RuleOptions
---@field remove_suffix? string
---@field add_suffix? string
---@field add_directory? string
---@field case_transformer? "capitalize"|"uncapitalize"

---@alias spear.FunctionRule fun(path: string): string|string[]|nil

---@alias spear.PresetName "angular"|"c"|"clojure"|"elixir"|"golang"|"laravel"|"livewire"|"python"|"rails"|"react"|"rust"

---@alias spear.Rule spear.PresetName|spear.PatternRule|spear.FamilyRule|spear.RecipeRule|spear.FunctionRule

---@alias spear.TransformerFunction fun(capture: string): string|nil

--- How `spear()` behaves.
---@class spear.SpearOptions
--- Go to the first extension that exists, or to the next after this file.
---@field match_pref? "first"|"next"
--- Whether the name is taken from the folder or from the file.
---@field stem? "auto"|"folder"|"file"
--- Write this buffer, if changed, before leaving it.
---@field save_on_spear? boolean
--- Say when there is no such file.
---@field print_err? boolean
--- Show a message after each jump.
---@field print_info? boolean

---@class spear.BindOptions: spear.SpearOptions
---@field desc? string
--- Bind in one buffer: its number, or `true` or 0 for the current one.
---@field buffer? number|boolean
--- Apply only where the language server of this name is running.
---@field client? string
--- Of one key's bindings that apply, the highest priority wins.
---@field priority? number

--- Controls inference, and adds a project's own conventions to the usual ones.
---@class spear.InferOptions
--- Read files where their names do not decide.
---@field contents? boolean
--- Detect frameworks, and use their roles.
---@field frameworks? boolean
--- Lua patterns that mark a name as a test's.
---@field test_patterns? string|string[]
---@field source_dirs? string|string[]
---@field test_dirs? string|string[]
--- Extensions that belong together: lists of them, or lists by extension.
---@field extensions? string[][]|table<string, string|string[]>

---@class spear.SiblingOptions
--- More folders to look in. Relative ones start at the file's folder.
---@field search_paths? string|string[]
--- Also look in the folders of 'path'.
---@field include_path? boolean
--- Lua patterns of files to skip.
---@field exclude? string|string[]

---@class spear.StyleOptions
--- As for `nvim_open_win()`.
---@field border? string|any[]
---@field seperator? string
--- Another spelling of `seperator`.
---@field separator? string
---@field newFileIndicator? string
--- A share of the editor's width, or a number of columns if above 1.
---@field width? number
---@field minHeight? number
--- Show the text of the row's file, where there is room.
---@field preview? boolean

---@alias spear.PickerAction "open_file_by_command()"|"open_file()"|"open_file_sp()"|"open_file_vs()"|"open_file_tabnew()"|"send_to_quickfix()"|"close_window()"

---@class spear.Hooks
--- Returns the matches to use.
---@field onFindOtherFiles? fun(matches: spear.Match[]): spear.Match[]|nil
--- Returns the picker's rows; none means no picker.
---@field filePickerBeforeShow? fun(matches: spear.Match[]): spear.Match[]|false|nil
--- Returns true to have the file opened.
---@field onOpenFile? fun(filename: string, exists: boolean): boolean|nil

---@class spear.Options: spear.SpearOptions
--- The rules that say which files belong together.
---@field mappings? spear.Rule[]
--- Infer related files from the project's file names and contents.
---@field infer? boolean|spear.InferOptions
--- Ask a language server when names do not decide.
---@field lsp? boolean
--- Globs of files that are never offered.
---@field exclude? string|string[]
--- Ask only when no file is clearly best, or whenever there are several.
---@field pick? "ambiguous"|"multiple"
--- The floating window, or `vim.ui.select`.
---@field picker? "float"|"select"
--- What `:Spear run` hands tests to. "auto" is neotest if it is installed, else vim-test.
---@field runner? "auto"|"neotest"|"vim-test"|spear.RunnerFunction
--- Offer files that do not exist yet.
---@field showMissingFiles? boolean
--- Remember the file picked for a buffer.
---@field rememberBuffers? boolean
--- Go to a window that already shows the file.
---@field reuse_window? boolean
--- Ask before opening a file that does not exist.
---@field confirm_create? boolean
--- Define `:A`, `:R`, `:Emodel` and similar commands, unless another plugin has.
---@field short_commands? boolean
--- Templates by glob. `false` and `true` turn the built-in ones off and on.
---@field templates? boolean|table<string, spear.Template|false>
---@field transformers? table<string, spear.TransformerFunction>
---@field siblings? spear.SiblingOptions
--- The picker's keys; `false` removes one.
---@field keybindings? table<string, spear.PickerAction|false>
---@field style? spear.StyleOptions
---@field hooks? spear.Hooks

--- Runs tests. A match with a `line` is one test, and any other a whole file.
---@alias spear.RunnerFunction fun(tests: spear.Match[])

---@class spear.ChangedOptions
--- Compare with the merge base of this revision. By default, with the last commit.
---@field revision? string

---@class spear.RelatedOptions
--- By default the current buffer's file.
---@field file? string
---@field context? string
--- Ask about the function or test that contains this line.
---@field line? number

---@class spear.OpenOptions
---@field context? string
--- Ask about the function or test that contains this line.
---@field line? number
--- "edit", "split", "vsplit" or "tabnew", after any modifiers.
---@field command? string

---@class spear.FindOptions
--- A framework's role, a family's member, a projection's type, or a kind such as "test".
---@field role string
--- Without it, the role's files are listed.
---@field name? string
--- "edit", "split", "vsplit" or "tabnew", after any modifiers.
---@field command? string

---@class spear.Module
--- Replaces the options of the last call. No call is needed for the defaults.
---@field setup fun(opts?: spear.Options)
--- The tests that `:Spear changed` would list. Opens nothing.
---@field changed fun(opts?: spear.ChangedOptions): spear.Match[]
--- Does what `:Spear find` does.
---@field find fun(opts: spear.FindOptions)
--- Does what `:Other` does.
---@field open fun(opts?: spear.OpenOptions)
--- The files that belong with a file, best first. Opens nothing.
---@field related fun(opts?: spear.RelatedOptions): spear.Match[]
--- Goes to the file of this name, in this folder, that has one of the extensions.
---@field spear fun(exts: (string|string[]), overrides?: spear.SpearOptions)
--- Maps a key, in normal mode, to `spear(exts, overrides)`.
---@field spear_bind fun(lhs: string, exts: (string|string[]), overrides?: spear.BindOptions)

---@class spear.Spear
--- Goes to the file of this name, in this folder, that has one of the extensions.
---@field spear fun(exts: (string|string[]), overrides?: spear.SpearOptions)
--- Maps a key, in normal mode, to `spear(exts, overrides)`.
---@field spear_bind fun(lhs: string, exts: (string|string[]), overrides?: spear.BindOptions)

---@class spear.OtherNvim
--- As `require("spear").setup`, with other.nvim's behaviour as the defaults.
---@field setup fun(opts?: spear.Options)
--- Does what `:Other` does.
---@field open fun(context?: string)
--- Does what `:OtherSplit` does.
---@field openSplit fun(context?: string)
--- Does what `:OtherVSplit` does.
---@field openVSplit fun(context?: string)
--- Does what `:OtherTabNew` does.
---@field openTabNew fun(context?: string)
--- Forgets this buffer's remembered file.
---@field clear fun()
--- The files that belong with a file, best first.
---@field findOther fun(filename: string, context?: string): spear.Match[]
--- A copy of the options in force.
---@field getOptions fun(): spear.Options
--- Makes `:Other` go from a buffer to a file.
---@field setOtherFileToBuffer fun(file: string, bufnr?: number)
