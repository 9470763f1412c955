--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
____exports.LANGUAGE_FILES = {
    "ada",
    "c",
    "clojure",
    "csharp",
    "dart",
    "elisp",
    "elixir",
    "erlang",
    "fsharp",
    "go",
    "haskell",
    "java",
    "javascript",
    "julia",
    "kotlin",
    "lua",
    "markup",
    "ocaml",
    "perl",
    "php",
    "powershell",
    "python",
    "r",
    "ruby",
    "rust",
    "scala",
    "shell",
    "solidity",
    "swift",
    "zig"
}
____exports.FRAMEWORK_FILES = {
    "angular",
    "aspnet",
    "django",
    "ember",
    "laravel",
    "next",
    "phoenix",
    "rails",
    "spring",
    "sveltekit"
}
____exports.PRESET_FILES = {
    "angular",
    "c",
    "clojure",
    "elixir",
    "golang",
    "laravel",
    "livewire",
    "python",
    "rails",
    "react",
    "rust"
}
return ____exports
