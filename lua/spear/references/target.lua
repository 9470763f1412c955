if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____buffers = require("spear.host.buffers")
local loadedBuffer = ____buffers.loadedBuffer
local ____fs = require("spear.host.fs")
local isFile = ____fs.isFile
local ____index = require("spear.languages.index")
local listHas = ____index.listHas
local ____cases = require("spear.util.cases")
local kebab = ____cases.kebab
local pascal = ____cases.pascal
local toKey = ____cases.toKey
local ____lists = require("spear.util.lists")
local firstResult = ____lists.firstResult
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local rootName = ____paths.rootName
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local capture = ____text.capture
local captureAll = ____text.captureAll
local containsWord = ____text.containsWord
local lines = ____text.lines
local replace = ____text.replace
local withoutSuffix = ____text.withoutSuffix
local wordList = ____text.wordList
local function bareStem(____bindingPattern0)
    local language
    local ending
    local kind
    local path
    path = ____bindingPattern0.path
    kind = ____bindingPattern0.kind
    ending = ____bindingPattern0.ending
    language = ____bindingPattern0.language
    local ____opt_2 = language.imports
    local ____opt_0 = ____opt_2 and ____opt_2.respell
    local name = ____opt_0 and ____opt_0(basename(path)) or basename(path)
    if kind == "template" then
        return replace(
            rootName(name),
            "^_",
            ""
        )
    end
    return withoutSuffix(name, "." .. ending) or stemOf(name)
end
function ____exports.spellingsOf(file)
    local name = basename(file.path)
    local ____opt_6 = file.language.imports
    local ____opt_4 = ____opt_6 and ____opt_6.respell
    local respelt = ____opt_4 and ____opt_4(name) or name
    local objects = __TS__ArrayMap(
        wordList(file.language.objects or ""),
        function(____, extension) return (stemOf(name) .. ".") .. extension end
    )
    local root = file.kind == "template" and rootName(name) or bareStem(file)
    return __TS__ArrayConcat(
        {name},
        {respelt},
        {stemOf(name)},
        {stemOf(respelt)},
        {root},
        {bareStem(file)},
        objects
    )
end
function ____exports.namespaceIn(parsed)
    local ____temp_8 = parsed.language.namespace or ({})
    local declaration = ____temp_8.declaration
    local from = ____temp_8.from
    if declaration == nil then
        return nil
    end
    local declared = firstResult(
        lines(parsed:opening():code()),
        function(line) return capture(line, declaration) end
    )
    local ____temp_9
    if declared == nil then
        ____temp_9 = nil
    else
        ____temp_9 = __TS__ArraySlice(
            captureAll(declared, "[%w_%-]+"),
            0,
            from == "module" and -1 or nil
        )
    end
    return ____temp_9
end
local function typeNameOf(____bindingPattern0, parsed, project)
    local language
    local kind
    local path
    path = ____bindingPattern0.path
    kind = ____bindingPattern0.kind
    language = ____bindingPattern0.language
    local ____language_10 = language
    local declaresOwnName = ____language_10.declaresOwnName
    local entryPoint = ____language_10.entryPoint
    local imports = ____language_10.imports
    local namespace = ____language_10.namespace
    local ____temp_11
    if type(declaresOwnName) == "function" then
        ____temp_11 = declaresOwnName(project:resolver().contextOf(path))
    else
        ____temp_11 = declaresOwnName
    end
    local isTied = ____temp_11
    local stem = stemOf(path)
    if isTied ~= true or kind == "template" or stem == entryPoint then
        return nil
    end
    if (imports and imports.anchors) ~= nil then
        local ____listHas_result_14
        if listHas(language.reservedNames, stem) then
            ____listHas_result_14 = nil
        else
            ____listHas_result_14 = stem
        end
        return ____listHas_result_14
    end
    if parsed == nil then
        local ____temp_19
        if (namespace and namespace.from) == "module" then
            local ____opt_17 = namespace.spell
            ____temp_19 = ____opt_17 and ____opt_17(stem)
        else
            ____temp_19 = stem
        end
        return ____temp_19
    end
    if parsed.syntax.types == nil then
        return __TS__ArrayFind(
            {
                pascal(stem),
                stem,
                kebab(stem)
            },
            function(____, name) return containsWord(
                parsed:code(),
                name
            ) end
        )
    end
    local key = toKey(rootName(stem))
    local ____opt_20 = __TS__ArrayFind(
        parsed:members(),
        function(____, ____bindingPattern0)
            local name
            local sort
            sort = ____bindingPattern0.sort
            name = ____bindingPattern0.name
            return sort == "type" and toKey(name) == key
        end
    )
    return ____opt_20 and ____opt_20.name
end
function ____exports.targetAt(path, project)
    local profile = project.profiler:of(path)
    local file = project:absolute(path)
    local parsed = (isFile(file) or loadedBuffer(file) ~= nil) and project:parse(file) or nil
    return {
        path = path,
        profile = profile,
        stem = bareStem(profile),
        spellings = ____exports.spellingsOf(profile),
        typeName = typeNameOf(profile, parsed, project),
        namespace = parsed and ____exports.namespaceIn(parsed),
        parsed = parsed
    }
end
return ____exports
