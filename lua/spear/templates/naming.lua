local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local ____exports = {}
local ____lists = require("spear.base.lists")
local firstResult = ____lists.firstResult
local ____text = require("spear.base.text")
local capture = ____text.capture
local replace = ____text.replace
local ____mentions = require("spear.finders.mentions")
local currentLines = ____mentions.currentLines
local ____cases = require("spear.naming.cases")
local pascal = ____cases.pascal
local ____paths = require("spear.naming.paths")
local basename = ____paths.basename
local below = ____paths.below
local dirname = ____paths.dirname
local segments = ____paths.segments
local ____imports = require("spear.syntax.imports")
local modulePath = ____imports.modulePath
function ____exports.pathFromSources(____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local names = segments(below(
        project:module(),
        file
    ) or project:profileOf(file).path)
    local roles = __TS__ArrayMap(
        __TS__ArraySlice(names, 0, -1),
        function(____, name) return project.profiler.conventions.folderName(name).role or "subject" end
    )
    local start = __TS__ArrayFindIndex(
        roles,
        function(____, role) return role ~= "subject" and role ~= "sorting" end
    ) + 1
    if names[start] == "src" and (names[start + 1] == "main" or names[start + 1] == "test") then
        start = start + (roles[start + 1 + 1] == "sorting" and 2 or 1)
    end
    return table.concat(
        __TS__ArraySlice(names, start),
        "/"
    )
end
function ____exports.identifier(text)
    return replace(
        replace(text, "[^A-Za-z0-9_]", "_"),
        "^[0-9]",
        "_%0"
    )
end
function ____exports.typeName(text)
    local name = replace(
        pascal(replace(text, "[^A-Za-z0-9]+", "_")),
        "_",
        ""
    )
    return capture(name, "^[A-Z].*") or "N" .. name
end
local function byFolders(separator)
    return function(path) return table.concat(
        __TS__ArrayMap(
            segments(dirname(path)),
            function(____, name) return ____exports.identifier(name) end
        ),
        separator or ","
    ) end
end
local function byModule(separator, spell)
    return function(path) return table.concat(
        __TS__ArrayMap(
            segments(modulePath(path)),
            function(____, name) return spell(name) end
        ),
        separator or ","
    ) end
end
local JVM = {
    declaration = "^%s*package%s+([%w_.]+)",
    derive = byFolders(".")
}
local NAMESPACING = {
    java = JVM,
    kotlin = JVM,
    scala = JVM,
    go = {
        declaration = "^package%s+([%w_]+)",
        derive = function(_, file) return ____exports.identifier(basename(dirname(file))) end
    },
    csharp = {
        declaration = "^%s*namespace%s+([%w_.]+)",
        derive = byFolders(".")
    },
    php = {
        declaration = "%f[%w]namespace%s+([%w_\\]+)%s*[;{]",
        derive = byFolders("\\")
    },
    c = {
        declaration = "^%s*namespace%s+([%w_:]+)",
        derive = byFolders("::")
    },
    elixir = {
        declaration = "^%s*defmodule%s+([%w_.]+)",
        derive = byModule(".", ____exports.typeName)
    },
    haskell = {
        declaration = "^module%s+([%w_.]+)",
        derive = byModule(".", ____exports.typeName)
    },
    clojure = {
        declaration = "^%(ns%s+([%w_.%-]+)",
        derive = byModule(
            ".",
            function(name) return replace(name, "_", "-") end
        )
    },
    perl = {
        declaration = "^package%s+([%w_:]+)",
        derive = byModule("::", ____exports.typeName)
    },
    ruby = {derive = byModule("::", ____exports.typeName)},
    python = {derive = byModule(
        ".",
        function(name) return name end
    )},
    lua = {derive = byModule(
        ".",
        function(name) return name end
    )}
}
function ____exports.namespaceOf(origin)
    local ____origin_0 = origin
    local file = ____origin_0.file
    local project = ____origin_0.project
    local ____temp_1 = NAMESPACING[project:profileOf(file).language.name] or ({derive = byFolders(".")})
    local declaration = ____temp_1.declaration
    local derive = ____temp_1.derive
    local ____temp_2
    if declaration == nil then
        ____temp_2 = nil
    else
        ____temp_2 = firstResult(
            currentLines(file),
            function(line) return capture(line, declaration) end
        )
    end
    local declared = ____temp_2
    return declared or derive(
        ____exports.pathFromSources(origin),
        file
    )
end
return ____exports
