local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("spear.base.lists")
local filterMap = ____lists.filterMap
local ____text = require("spear.base.text")
local capture = ____text.capture
local captureAll = ____text.captureAll
local matches = ____text.matches
local replace = ____text.replace
local ____cases = require("spear.naming.cases")
local squash = ____cases.squash
local ____languages = require("spear.naming.languages")
local fileType = ____languages.fileType
local ____paths = require("spear.naming.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local extensionOf = ____paths.extensionOf
local join = ____paths.join
local resolve = ____paths.resolve
local segments = ____paths.segments
local stemOf = ____paths.stemOf
local QUOTED = "['\"`]([^'\"`]+)['\"`]"
____exports.INCLUDE = "^%s*#%s*i[nm][cp][%a_]+%s*[<\"]([^>\"]+)[>\"]"
local JVM = {patterns = {"^%s*import%s+static%s+([%w_.]+)%.[%w_*]+", "^%s*import%s+([%w_.]+)%.{(.*)}", "^%s*import%s+([%w_.]+)"}, separator = ".", line = "import {}", by = "class"}
local SYNTAX = {
    c = {patterns = {____exports.INCLUDE}, line = "#include \"{}\"", by = "file"},
    javascript = {patterns = {"%f[%w]from%s*" .. QUOTED, "%f[%w]import%s*%(?%s*" .. QUOTED, "%f[%w]require%s*%(%s*" .. QUOTED, "Urls?%s*:%s*%[?%s*" .. QUOTED}, line = "import {Name} from \"{}\";", by = "route"},
    markup = {patterns = {"^%s*@import%s+[url(]*" .. QUOTED, "^%s*@use%s+" .. QUOTED, "^%s*@forward%s+" .. QUOTED}, line = "@import \"{}\";", by = "route"},
    python = {patterns = {"^%s*from%s+([%w_.]+)%s+import%s+(.*)", "^%s*import%s+([%w_.]+)"}, separator = ".", line = "import {}"},
    ruby = {patterns = {"%f[%w]require[%a_]*[%s(]+" .. QUOTED}, line = "require \"{}\""},
    lua = {patterns = {"%f[%w]require[%s(,]*" .. QUOTED}, separator = ".", line = "local {Name} = require(\"{}\")"},
    go = {patterns = {"^%s*import%s+[%w_.]*%s*\"([^\"]+)\"", "^%s+[%w_.]*%s*\"([^\"]+)\"%s*$"}, line = "import \"{}\"", by = "folder"},
    rust = {patterns = {"%f[%w]use%s+([%w_:]+)::{(.*)", "%f[%w]use%s+([%w_:]+)::([%w_*]+)", "%f[%w]mod%s+([%w_]+)%s*;"}, separator = "::", line = "use crate::{};"},
    java = __TS__ObjectAssign({}, JVM, {line = "import {};"}),
    kotlin = JVM,
    scala = JVM,
    php = {patterns = {"^%s*use%s+([%w_\\]+)", "%f[%w]require[%a_]*.-" .. QUOTED, "%f[%w]include[%a_]*.-" .. QUOTED}, separator = "\\", line = "use {};", by = "class"},
    elixir = {patterns = {
        "^%s*alias%s+([%w_.]+)%.{(.*)",
        "^%s*alias%s+([%w_.]+)",
        "^%s*import%s+([%w_.]+)",
        "^%s*use%s+([%w_.]+)",
        "^%s*require%s+([%w_.]+)"
    }, separator = ".", line = "alias {}", by = "namespace"},
    erlang = {patterns = {"^%-include[%a_]*%(" .. QUOTED}, line = "-include(\"{}\").", by = "file"},
    haskell = {patterns = {"^import%s+qualified%s+([%w_.]+)", "^import%s+([%w_.]+)"}, separator = ".", line = "import {}"},
    clojure = {patterns = {"%[([%w_%-]+%.[%w_.%-]+)"}, separator = ".", line = "(:require [{}])", by = "namespace"},
    dart = {patterns = {"^%s*import%s+" .. QUOTED, "^%s*export%s+" .. QUOTED, "^%s*part%s+" .. QUOTED}, line = "import '{}';", by = "route"},
    perl = {patterns = {"^%s*use%s+([%w_:]+)", "^%s*require%s+([%w_:]+)"}, separator = "::", line = "use {};"},
    elisp = {patterns = {"%(require%s+'([%w_%-]+)"}, line = "(require '{})"},
    shell = {patterns = {"^%s*source%s+['\"]?([^'\"%s]+)", "^%s*%.%s+['\"]?([^'\"%s]+)"}, line = "source \"{}\"", by = "file"}
}
function ____exports.importSyntax(path)
    return SYNTAX[fileType(extensionOf(path)).language.name]
end
local LONGEST_LINE = 500
local function asPath(name, syntax)
    local bare = replace(
        replace(
            replace(name, "^[@~$#][%w_]*/", ""),
            "^package:[^/]*/",
            ""
        ),
        "^crate::",
        ""
    )
    if syntax.separator == nil or __TS__StringIncludes(bare, "/") then
        return bare
    end
    local dots = capture(bare, "^%.*") or ""
    local relative = dots == "" and "" or "./" .. string.rep(
        "../",
        math.floor(#dots - 1)
    )
    local path = relative .. table.concat(
        __TS__StringSplit(
            __TS__StringSlice(bare, #dots),
            syntax.separator
        ),
        "/"
    )
    return replace(
        replace(path, "^self/", "./"),
        "^super/",
        "./"
    )
end
function ____exports.importsIn(line, syntax)
    if #line > LONGEST_LINE or matches(line, "^%s*//") or matches(line, "^%s*%-%-") or matches(line, "^%s*# [^i]") then
        return {}
    end
    return __TS__ArrayFlatMap(
        syntax.patterns,
        function(____, pattern)
            local name, members = string.match(line, pattern)
            if members == nil then
                members = ""
            end
            if name == nil then
                return {}
            end
            local path = asPath(name, syntax)
            return {
                path,
                unpack(__TS__ArrayMap(
                    captureAll(members, "[%w_]+"),
                    function(____, member) return join(path, member) end
                ))
            }
        end
    )
end
local STANDS_FOR_FOLDER = {"index", "__init__", "init", "mod"}
function ____exports.modulePath(path)
    return __TS__ArrayIncludes(
        STANDS_FOR_FOLDER,
        stemOf(path)
    ) and dirname(path) or join(
        dirname(path),
        stemOf(path)
    )
end
function ____exports.importNames(path)
    local ____opt_0 = ____exports.importSyntax(path)
    if (____opt_0 and ____opt_0.by) == "folder" then
        return {dirname(path)}
    end
    local bare = join(
        dirname(path),
        stemOf(path)
    )
    local ____opt_2 = ____exports.importSyntax(path)
    if ____opt_2 ~= nil then
        local ____opt_3 = ____exports.importSyntax(path)
        ____opt_2 = __TS__ArrayIncludes(____opt_3 and ____opt_3.patterns, ____exports.INCLUDE)
    end
    if ____opt_2 == true then
        return {path}
    end
    local compiled = matches(path, "%.[mc]?tsx?$") and ({(bare .. ".") .. replace(
        replace(
            extensionOf(path),
            "t",
            "j"
        ),
        "x",
        ""
    )}) or ({})
    return {
        path,
        bare,
        ____exports.modulePath(path),
        unpack(compiled)
    }
end
local function squashed(path)
    return filterMap(
        segments(path),
        function(segment) return squash(segment) end
    )
end
function ____exports.refersTo(imported, importer, target)
    local names = ____exports.importNames(target)
    local beside = resolve(
        dirname(importer),
        imported
    )
    if __TS__ArrayIncludes(names, beside) or __TS__ArrayIncludes(
        names,
        join(
            dirname(beside),
            "_" .. basename(beside)
        )
    ) then
        return "exact"
    end
    if __TS__StringStartsWith(imported, ".") then
        return nil
    end
    local wanted = squashed(imported)
    local ____temp_8 = {"folder", "namespace", "class"}
    local ____opt_6 = ____exports.importSyntax(target)
    local prefixed = __TS__ArrayIncludes(____temp_8, ____opt_6 and ____opt_6.by or "")
    local function endsAlike(name)
        local have = squashed(name)
        local shared = 0
        while shared < #wanted and wanted[#wanted - 1 - shared + 1] == have[#have - 1 - shared + 1] do
            shared = shared + 1
        end
        return shared > 0 and (shared == #wanted or prefixed and shared >= math.min(#have - 1, #wanted - 1))
    end
    return __TS__ArraySome(
        names,
        function(____, name) return endsAlike(name) end
    ) and "ending" or nil
end
return ____exports
