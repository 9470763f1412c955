if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____imports = require("spear.code.imports")
local importNames = ____imports.importNames
local importSyntax = ____imports.importSyntax
local modulePath = ____imports.modulePath
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local listHas = ____index.listHas
local ____distance = require("spear.names.distance")
local nearestTo = ____distance.nearestTo
local ____resolver = require("spear.project.resolver")
local canImport = ____resolver.canImport
local ____cases = require("spear.util.cases")
local toKey = ____cases.toKey
local ____lists = require("spear.util.lists")
local commonSuffixLength = ____lists.commonSuffixLength
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local extensionOf = ____paths.extensionOf
local join = ____paths.join
local rootName = ____paths.rootName
local segments = ____paths.segments
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local capture = ____text.capture
local escapePattern = ____text.escapePattern
local matches = ____text.matches
local replace = ____text.replace
local MATCH_STRENGTH = {whole = 3, fromRoot = 2, fromAnywhere = 1, none = 0}
local function namesFor(file, importer)
    local ____temp_0 = importSyntax(importer) or ({})
    local implied = ____temp_0.implied
    local ____temp_1
    if implied == nil then
        ____temp_1 = languageOf(file).platform == languageOf(importer).platform
    else
        ____temp_1 = listHas(
            implied,
            extensionOf(file)
        )
    end
    local mayOmitExtension = ____temp_1
    return __TS__ArrayFilter(
        importNames(file),
        function(____, name) return mayOmitExtension or #name > #join(
            dirname(file),
            stemOf(file)
        ) end
    )
end
local function matchStrength(imported, file, ____bindingPattern0, ____bindingPattern1)
    local project
    local profile
    profile = ____bindingPattern0.profile
    project = ____bindingPattern0.project
    local resolver
    resolver = ____bindingPattern1.resolver
    local ____profile_2 = profile
    local importer = ____profile_2.path
    local language = ____profile_2.language
    local function isRoot(folder)
        return resolver:isImportRoot(
            folder,
            language.needsEntryPoint and importer or basename(importer)
        )
    end
    local best = MATCH_STRENGTH.none
    for ____, ____value in ipairs(resolver:locationsOf(imported, importer)) do
        local path = ____value.path
        local from = ____value.from
        for ____, name in ipairs(namesFor(file, importer)) do
            if from == "root" then
                if name == path then
                    return MATCH_STRENGTH.whole
                end
            elseif from == "namespace" then
                local wanted = __TS__ArrayMap(
                    segments(path),
                    function(____, each) return toKey(each) end
                )
                local shared = commonSuffixLength(
                    wanted,
                    __TS__ArrayMap(
                        segments(name),
                        function(____, each) return toKey(each) end
                    )
                )
                local hasFolders = shared >= math.min(#wanted, 2) and shared >= #wanted - 1
                if hasFolders or shared > 0 and resolver:refersTo(imported, importer, file) ~= nil then
                    best = math.max(best, MATCH_STRENGTH.fromRoot)
                end
            elseif name == path or __TS__StringEndsWith(name, "/" .. path) then
                local root = __TS__StringSlice(
                    name,
                    0,
                    math.max(#name - #path - 1, 0)
                )
                local isPackage = language.needsEntryPoint and project.disk:isFile(project:absolute(join(root, "__init__.py")))
                if isRoot(root) then
                    best = math.max(best, MATCH_STRENGTH.fromRoot)
                elseif isPackage ~= true then
                    best = math.max(best, MATCH_STRENGTH.fromAnywhere)
                end
            end
        end
    end
    return best
end
local function isExternalName(____bindingPattern0, target, ____bindingPattern1, ____bindingPattern2)
    local name
    name = ____bindingPattern0.name
    local profile
    profile = ____bindingPattern1.profile
    local resolver
    resolver = ____bindingPattern2.resolver
    local ____temp_3 = profile.language.imports or ({})
    local builtIn = ____temp_3.builtIn
    if listHas(
        builtIn,
        capture(name, "^[%w_%-]+/?") or ""
    ) or listHas(builtIn, name) then
        return true
    end
    local isOneWord = name == basename(modulePath(target))
    local declared = isOneWord and resolver.contextOf(profile.path).dependencies() or ""
    return __TS__StringIncludes(declared, name) and matches(
        declared,
        ("[\"'\n]" .. escapePattern(name)) .. "[\"'<>=~[\r\n]"
    )
end
function ____exports.resolveImport(imported, target, referrer, tree)
    local ____referrer_4 = referrer
    local profile = ____referrer_4.profile
    local project = ____referrer_4.project
    local fit = matchStrength(imported, target, referrer, tree)
    if fit == MATCH_STRENGTH.none or not canImport(profile.path, target) or fit < MATCH_STRENGTH.whole and target == profile.path then
        return nil
    end
    local ____temp_5 = profile.language.imports or ({})
    local by = ____temp_5.by
    local external = ____temp_5.external
    if by == "folder" then
        return {isExact = true, alternatives = {}}
    end
    local function key(path)
        return rootName(replace(
            basename(modulePath(path)),
            "^_",
            ""
        ))
    end
    local around = __TS__ArrayFlatMap(
        tree.resolver:locationsOf(imported, profile.path),
        function(____, each) return tree.resolver:filesAround(each, profile.path) end
    )
    local namesakes = __TS__ArrayFilter(
        __TS__ArrayFilter(
            unique(around),
            function(____, path) return path ~= target and path ~= profile.path and key(path) == key(target) end
        ),
        function(____, path) return not __TS__ArrayIncludes(tree.removed, path) and project.disk:isFile(project:absolute(path)) end
    )
    local fits = __TS__ArrayMap(
        namesakes,
        function(____, path) return matchStrength(imported, path, referrer, tree) end
    )
    if __TS__ArraySome(
        fits,
        function(____, each) return each > fit end
    ) then
        return nil
    end
    local equal = __TS__ArrayFilter(
        namesakes,
        function(____, _, index) return fits[index + 1] == fit end
    )
    if fit == MATCH_STRENGTH.whole then
        return {isExact = true, alternatives = equal}
    end
    local isForeign = isExternalName(imported, target, referrer, tree)
    if fit == MATCH_STRENGTH.fromRoot then
        local nearest = nearestTo(
            profile.folder,
            __TS__ArrayConcat({target}, equal)
        )
        return __TS__ArrayIncludes(nearest, target) and ({
            isExact = not isForeign,
            alternatives = __TS__ArraySlice(nearest, 1)
        }) or nil
    end
    local isSearched = by ~= nil and (external == nil or not matches(imported.statement, external))
    if isForeign and not isSearched then
        return nil
    end
    return {isExact = isSearched and not isForeign and #equal == 0, alternatives = equal}
end
return ____exports
