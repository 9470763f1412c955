local ____lualib = require("spear.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____cache = require("spear.base.cache")
local oncePer = ____cache.oncePer
local ____lists = require("spear.base.lists")
local filterMap = ____lists.filterMap
local unique = ____lists.unique
local ____text = require("spear.base.text")
local capture = ____text.capture
local captureAll = ____text.captureAll
local matches = ____text.matches
local replace = ____text.replace
local ____index = require("spear.languages.index")
local fromAllLanguages = ____index.fromAllLanguages
local languageOf = ____index.languageOf
local ____cases = require("spear.naming.cases")
local squash = ____cases.squash
local ____paths = require("spear.naming.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local join = ____paths.join
local resolve = ____paths.resolve
local segments = ____paths.segments
local stemOf = ____paths.stemOf
function ____exports.importSyntax(path)
    return languageOf(path).imports
end
local LONGEST_LINE = 2000
local COMMENTS = {"^%s*//", "^%s*%-%-", "^%s*# [^i]"}
local function asPath(name, syntax)
    local bare = name
    for ____, ____value in ipairs(syntax.aliases or ({})) do
        local pattern = ____value[1]
        local replacement = ____value[2]
        bare = replace(bare, pattern, replacement)
    end
    if syntax.separator == nil or __TS__StringIncludes(bare, "/") then
        return bare
    end
    local dots = capture(bare, "^%.*") or ""
    local relative = dots == "" and "" or "./" .. string.rep(
        "../",
        math.floor(#dots - 1)
    )
    return relative .. table.concat(
        __TS__StringSplit(
            __TS__StringSlice(bare, #dots),
            syntax.separator
        ),
        "/"
    )
end
local hintedPatterns = oncePer(function(____bindingPattern0)
    local patterns
    patterns = ____bindingPattern0.patterns
    return __TS__ArrayMap(
        patterns,
        function(____, pattern) return {
            pattern = pattern,
            hint = capture(
                replace(
                    replace(pattern, "%b[]", " "),
                    "%%.",
                    " "
                ),
                "%a%a%a"
            ) or ""
        } end
    )
end)
function ____exports.mayImport(line, syntax)
    for ____, ____value in ipairs(hintedPatterns(syntax)) do
        local hint = ____value.hint
        if __TS__StringIncludes(line, hint) then
            return #line <= LONGEST_LINE
        end
    end
    return false
end
function ____exports.importsIn(line, syntax)
    local found = {}
    if not ____exports.mayImport(line, syntax) or __TS__ArraySome(
        COMMENTS,
        function(____, pattern) return matches(line, pattern) end
    ) then
        return found
    end
    for ____, ____value in ipairs(hintedPatterns(syntax)) do
        local pattern = ____value.pattern
        local hint = ____value.hint
        do
            local __continue16
            repeat
                local name, members = string.match(
                    __TS__StringIncludes(line, hint) and line or "",
                    pattern
                )
                if members == nil then
                    members = ""
                end
                if name == nil then
                    __continue16 = true
                    break
                end
                local path = asPath(name, syntax)
                __TS__ArrayPush(
                    found,
                    path,
                    unpack(__TS__ArrayMap(
                        captureAll(members, "[%w_]+"),
                        function(____, member) return join(path, member) end
                    ))
                )
                __continue16 = true
            until true
            if not __continue16 then
                break
            end
        end
    end
    return found
end
local STANDS_FOR_FOLDER = fromAllLanguages(function(____bindingPattern0)
    local entryPoint
    entryPoint = ____bindingPattern0.entryPoint
    return entryPoint
end)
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
    local ____temp_0 = ____exports.importSyntax(path) or ({})
    local by = ____temp_0.by
    local respell = ____temp_0.respell
    if by == "folder" then
        return {dirname(path)}
    end
    if by == "file" then
        return {path}
    end
    local respelt = join(
        dirname(path),
        respell and respell(basename(path)) or basename(path)
    )
    return unique(__TS__ArrayFlatMap(
        {path, respelt},
        function(____, each) return {
            each,
            join(
                dirname(each),
                stemOf(each)
            ),
            ____exports.modulePath(each)
        } end
    ))
end
local function squashed(path)
    return filterMap(
        segments(path),
        function(segment) return squash(segment) end
    )
end
function ____exports.refersTo(imported, importer, target)
    local names = ____exports.importNames(target)
    if __TS__ArrayIncludes(
        names,
        resolve(
            dirname(importer),
            imported
        )
    ) then
        return "exact"
    end
    if __TS__StringStartsWith(imported, ".") then
        return nil
    end
    local wanted = squashed(imported)
    local ____temp_5 = {"folder", "namespace", "class"}
    local ____opt_3 = ____exports.importSyntax(target)
    local prefixed = __TS__ArrayIncludes(____temp_5, ____opt_3 and ____opt_3.by or "")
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
