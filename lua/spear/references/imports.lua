if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____imports = require("spear.code.imports")
local importsInStatement = ____imports.importsInStatement
local ____resolver = require("spear.project.resolver")
local canImport = ____resolver.canImport
local ____bytes = require("spear.util.bytes")
local lastPosition = ____bytes.lastPosition
local ____cache = require("spear.util.cache")
local memoizeWeakly = ____cache.memoizeWeakly
local ____lists = require("spear.util.lists")
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local join = ____paths.join
local ____text = require("spear.util.text")
local capture = ____text.capture
local escapePattern = ____text.escapePattern
local matches = ____text.matches
local replace = ____text.replace
local ____resolution = require("spear.references.resolution")
local resolveImport = ____resolution.resolveImport
local PROBE_NAME = "zzprobe"
local SEMICOLON = string.byte(";")
local importsByLine = memoizeWeakly(function(parsed)
    local byLine = {}
    for ____, each in ipairs(parsed:imports()) do
        for line = each.line + 1, each.lastLine or 0 do
            byLine[line] = each
        end
    end
    return byLine
end)
local function statementStarts(____bindingPattern0, parsed, syntax)
    local region
    local before
    local line
    line = ____bindingPattern0.line
    before = ____bindingPattern0.before
    region = ____bindingPattern0.region
    local ____temp_2
    if syntax.opensList ~= nil and region == "code" then
        local ____opt_0 = importsByLine(parsed)[line]
        ____temp_2 = ____opt_0 and ____opt_0.line
    else
        ____temp_2 = nil
    end
    local first = ____temp_2
    if first ~= nil then
        return {replace(
            parsed:outline():text(first, line - 1) .. " " .. before,
            "%s+",
            " "
        )}
    end
    local start = string.sub(
        before,
        lastPosition(before, SEMICOLON) + 1
    )
    return unique({
        start,
        replace(start, "^(%s*@?import%s+).*,%s*", "%1"),
        capture(start, "^.*:%s+(.*)") or start
    })
end
local function containsProbeName(____bindingPattern0)
    local members
    local name
    name = ____bindingPattern0.name
    members = ____bindingPattern0.members
    return __TS__StringIncludes(name, PROBE_NAME) or __TS__ArraySome(
        members,
        function(____, each) return __TS__StringIncludes(each, PROBE_NAME) end
    )
end
local function withName(____bindingPattern0, spelling)
    local statement
    local members
    local name
    name = ____bindingPattern0.name
    members = ____bindingPattern0.members
    statement = ____bindingPattern0.statement
    local function put(text)
        return replace(
            text,
            PROBE_NAME,
            function() return spelling end
        )
    end
    return {
        line = 0,
        name = put(name),
        members = __TS__ArrayMap(
            members,
            function(____, each) return put(each) end
        ),
        statement = put(statement)
    }
end
function ____exports.statementAt(mention, ____bindingPattern0, isCut)
    if isCut == nil then
        isCut = false
    end
    local parsed
    parsed = ____bindingPattern0.parsed
    local syntax = parsed.language.imports
    if syntax == nil then
        return nil
    end
    local rest = isCut and ";" or (capture(mention.after, "^[^;]*;?") or "")
    local ____end = mention.region == "code" and not __TS__StringIncludes(rest, "\"") and replace(rest, "%s#.*", "") or rest
    for ____, start in ipairs(statementStarts(mention, parsed, syntax)) do
        do
            local __continue16
            repeat
                local all = importsInStatement((start .. PROBE_NAME) .. ____end, syntax)
                local isInList = isCut and syntax.anchors ~= nil and matches(start, "{[^;]*$")
                local probed = __TS__ArrayFind(
                    all,
                    function(____, each) return containsProbeName(each) or isInList end
                )
                if probed == nil then
                    __continue16 = true
                    break
                end
                return function(name)
                    local wanted = withName(probed, name)
                    local function isSame(____bindingPattern0)
                        local members
                        local module
                        module = ____bindingPattern0.name
                        members = ____bindingPattern0.members
                        return module == wanted.name and table.concat(members, ",") == table.concat(wanted.members, ",")
                    end
                    return __TS__ArrayFind(
                        importsInStatement(wanted.statement, syntax),
                        function(____, each) return isSame(each) end
                    )
                end
            until true
            if not __continue16 then
                break
            end
        end
    end
    return nil
end
local function probePath(____bindingPattern0)
    local stem
    local path
    path = ____bindingPattern0.path
    stem = ____bindingPattern0.stem
    return join(
        dirname(path),
        replace(
            basename(path),
            escapePattern(stem),
            PROBE_NAME
        )
    )
end
function ____exports.verdictOnImport(importWith, mention, target, referrer)
    local tree = {
        resolver = referrer.project:resolver(),
        removed = {}
    }
    local function resolve(name, path, within)
        local imported = importWith(name)
        return imported and resolveImport(imported, path, referrer, within)
    end
    local resolution = resolve(mention.name, target.path, tree)
    if resolution == nil then
        return nil
    end
    local probe = replace(
        mention.name,
        escapePattern(target.stem),
        PROBE_NAME
    )
    if probe == mention.name or resolve(
        probe,
        probePath(target),
        tree
    ) == nil then
        return nil
    end
    local function wouldResolve(name, path, within)
        local result = resolve(name, path, within)
        return result ~= nil and result.isExact and #result.alternatives == 0
    end
    return __TS__ObjectAssign({form = "import"}, resolution, {wouldResolve = wouldResolve})
end
function ____exports.isHiddenByPackage(____bindingPattern0, ____bindingPattern1)
    local parsed
    local profile
    local stem
    stem = ____bindingPattern0.stem
    profile = ____bindingPattern0.profile
    parsed = ____bindingPattern0.parsed
    local project
    project = ____bindingPattern1.project
    if profile.language.needsEntryPoint ~= true then
        return false
    end
    local entry = project:read(join(profile.folder, (profile.language.entryPoint or "") .. ".py")).parsed
    local function rebinds(____bindingPattern0)
        local statement
        local members
        local name
        name = ____bindingPattern0.name
        members = ____bindingPattern0.members
        statement = ____bindingPattern0.statement
        local ____temp_5
        if matches(name, "%w") and not __TS__StringEndsWith(
            name,
            basename(profile.folder)
        ) and __TS__ArrayIncludes(members, stem) then
            ____temp_5 = not matches(
                statement,
                ("import.*%f[%w_]" .. escapePattern(stem)) .. "%s+as%s"
            )
        else
            ____temp_5 = __TS__StringEndsWith(name, "." .. stem) and __TS__StringIncludes(statement, "*") and (parsed and parsed:defined()[stem] ~= nil) == true
        end
        return ____temp_5
    end
    return entry:defined()[stem] ~= nil or __TS__ArraySome(
        entry:imports(),
        function(____, each) return rebinds(each) end
    )
end
local function isUnresolved(imported, ____bindingPattern0)
    local project
    local profile
    profile = ____bindingPattern0.profile
    project = ____bindingPattern0.project
    local resolver = project:resolver()
    local isInProject = __TS__ArraySome(
        resolver:locationsOf(imported, profile.path),
        function(____, ____bindingPattern0)
            local from
            from = ____bindingPattern0.from
            return from ~= "root"
        end
    )
    return isInProject and #resolver:filesImported(imported, profile.path) == 0
end
local function namesGeneratedFile(imported, mention, target, referrer)
    local ____referrer_profile_language_6 = referrer.profile.language
    local imports = ____referrer_profile_language_6.imports
    local platform = ____referrer_profile_language_6.platform
    local isOtherSort = (imports and imports.by) == "file" or platform ~= target.profile.language.platform
    local isOwnWord = not matches(mention.before, "%w$") and not matches(mention.after, "^%w") and not matches(mention.after, "^[%w_.]*/")
    local hasAffix = mention.isPartOfWord or matches(mention.after, "^%.%a")
    local isExternal = matches(imported.statement, imports and imports.external or "^$")
    return isOtherSort and isOwnWord and hasAffix and not isExternal and isUnresolved(imported, referrer)
end
function ____exports.resolveAsImport(mention, target, referrer)
    local importWith = ____exports.statementAt(mention, referrer)
    local imported = importWith and importWith(mention.name)
    if importWith == nil or imported == nil then
        return nil
    end
    if namesGeneratedFile(imported, mention, target, referrer) then
        return {form = "other", isExact = false}
    end
    if mention.isPartOfWord then
        return "elsewhere"
    end
    local verdict = ____exports.verdictOnImport(importWith, mention, target, referrer)
    if type(verdict) ~= "table" then
        local ____temp_13 = referrer.profile.language.imports or ({})
        local by = ____temp_13.by
        if by == "class" and mention.region == "string" then
            return nil
        end
        local mayBeAlias = by == "route" and __TS__StringEndsWith(imported.name, mention.name) and canImport(referrer.profile.path, target.path)
        local isOpen = mayBeAlias and __TS__StringIncludes(mention.qualifier, "/") and isUnresolved(imported, referrer)
        local ____temp_14
        if isOpen or __TS__StringIncludes(imported.name, "$") then
            ____temp_14 = isOpen and ({form = "other", isExact = false}) or nil
        else
            ____temp_14 = "elsewhere"
        end
        return ____temp_14
    end
    if __TS__ArrayIncludes(imported.members, mention.name) and mention.qualifier == "" and ____exports.isHiddenByPackage(target, referrer) then
        return "elsewhere"
    end
    local ____mention_15 = mention
    local region = ____mention_15.region
    local stringStart = ____mention_15.stringStart
    local ____temp_16
    if region == "string" then
        ____temp_16 = stringStart ~= nil and __TS__StringStartsWith(imported.name, stringStart)
    else
        ____temp_16 = region ~= "comment"
    end
    local isLive = ____temp_16
    return isLive and verdict or ({form = "other", isExact = false})
end
function ____exports.resolveAsModuleName(mention, target, referrer)
    local ____referrer_17 = referrer
    local parsed = ____referrer_17.parsed
    local profile = ____referrer_17.profile
    local ____mention_18 = mention
    local qualifier = ____mention_18.qualifier
    local region = ____mention_18.region
    local stringStart = ____mention_18.stringStart
    local callee = ____mention_18.callee
    if callee == nil then
        callee = ""
    end
    local after = ____mention_18.after
    local syntax = profile.language.imports
    if syntax == nil or not canImport(profile.path, target.path) then
        return nil
    end
    local isDotted = syntax.separator == "."
    if matches(after, isDotted and "^/" or "^[/.]") then
        return nil
    end
    local isLoaded = stringStart == qualifier and __TS__ArraySome(
        syntax.loaders or ({}),
        function(____, each) return matches(callee, each .. "%s*%(%s*$") end
    )
    local function isImportedInFull(____bindingPattern0)
        local statement
        local members
        local name
        name = ____bindingPattern0.name
        members = ____bindingPattern0.members
        statement = ____bindingPattern0.statement
        return name == qualifier .. mention.name and #members == 0 and not __TS__StringIncludes(statement, " as ")
    end
    local isUse = region == "code" and isDotted and qualifier ~= "" and syntax.aliasOffset ~= nil and __TS__ArraySome(
        parsed:imports(),
        function(____, each) return isImportedInFull(each) end
    )
    if not isLoaded and not isUse then
        return nil
    end
    local function importWith(name)
        return {line = 0, name = qualifier .. name, members = {}, statement = name}
    end
    local verdict = ____exports.verdictOnImport(importWith, mention, target, referrer)
    return type(verdict) == "table" and __TS__ObjectAssign({}, verdict, {form = "path"}) or nil
end
return ____exports
