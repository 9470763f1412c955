if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayIsArray = ____lualib.__TS__ArrayIsArray
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____json = require("spear.parsers.json")
local parseJson = ____json.parseJson
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local memoizeWeakly = ____cache.memoizeWeakly
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local firstNonEmpty = ____lists.firstNonEmpty
local firstResult = ____lists.firstResult
local setOf = ____lists.setOf
local sortedBy = ____lists.sortedBy
local sortedEntries = ____lists.sortedEntries
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local isInside = ____paths.isInside
local join = ____paths.join
local resolve = ____paths.resolve
local ____text = require("spear.util.text")
local capture = ____text.capture
local captureAll = ____text.captureAll
local replace = ____text.replace
local withoutPrefix = ____text.withoutPrefix
local withoutSuffix = ____text.withoutSuffix
local wordSet = ____text.wordSet
local function asObject(value)
    return type(value) == "table" and value or ({})
end
local parseJsonObject = memoize(
    40,
    function(text) return asObject(asObject(parseJson(text)).value) end
)
local BUILT_IN = wordSet("assert async_hooks buffer child_process cluster console constants crypto dgram\n  diagnostics_channel dns domain events fs http http2 https inspector module net os path perf_hooks process punycode\n  querystring readline repl stream string_decoder timers tls trace_events tty url util v8 vm wasi worker_threads zlib")
local function mappingTargets(value)
    if type(value) == "string" then
        return {value}
    end
    local inner = __TS__ArrayIsArray(value) and value or __TS__ArrayMap(
        sortedEntries(asObject(value)),
        function(____, ____bindingPattern0)
            local each
            each = ____bindingPattern0[2]
            return each
        end
    )
    return __TS__ArrayFlatMap(
        inner,
        function(____, each) return mappingTargets(each) end
    )
end
local function resolvePathMapping(name, patterns, folder)
    local fitting = filterMap(
        sortedEntries(patterns),
        function(____bindingPattern0)
            local targets
            local pattern
            pattern = ____bindingPattern0[1]
            targets = ____bindingPattern0[2]
            local start, ____end = unpack(
                __TS__StringSplit(pattern, "*"),
                1,
                2
            )
            if start == nil then
                start = ""
            end
            local rest = withoutPrefix(name, start)
            local ____temp_0
            if ____end == nil or rest == nil then
                ____temp_0 = rest
            else
                ____temp_0 = withoutSuffix(rest, ____end)
            end
            local star = ____temp_0
            local ____temp_1
            if star == nil or ____end == nil and star ~= "" then
                ____temp_1 = nil
            else
                ____temp_1 = {star = star, targets = targets}
            end
            return ____temp_1
        end
    )
    local best = unpack(
        sortedBy(
            fitting,
            function(____bindingPattern0)
                local star
                star = ____bindingPattern0.star
                return #star
            end
        ),
        1,
        1
    )
    return __TS__ArrayMap(
        mappingTargets(best and best.targets),
        function(____, target) return resolve(
            folder,
            replace(
                target,
                "%*",
                function() return best and best.star end
            )
        ) end
    )
end
local function splitName(name)
    local whole, rest = string.match(
        name,
        __TS__StringStartsWith(name, "@") and "^([^/]*/[^/]*)/?(.*)" or "^([^/]*)/?(.*)"
    )
    if whole == nil then
        whole = name
    end
    if rest == nil then
        rest = ""
    end
    return whole, rest
end
local namesIn = memoize(
    500,
    function(text) return setOf(captureAll(text, "\"name\"%s*:%s*\"([^\"]*)\"")) end
)
local function workspacePackage(name, ____bindingPattern0)
    local textOf
    local named
    named = ____bindingPattern0.named
    textOf = ____bindingPattern0.textOf
    return __TS__ArrayFind(
        named("package.json"),
        function(____, path) return namesIn(textOf(path))[name] ~= nil and parseJsonObject(textOf(path)).name == name end
    )
end
local MAX_EXTENDS_CHAIN = 6
local function withExtended(config, context)
    local chain = {config}
    for ____, each in ipairs(chain) do
        for ____, parent in ipairs(__TS__ArrayReverse(mappingTargets(parseJsonObject(context.textOf(each)).extends))) do
            local whole, rest = splitName(parent)
            local ____parent_startsWith_result_6
            if __TS__StringStartsWith(parent, ".") then
                ____parent_startsWith_result_6 = nil
            else
                ____parent_startsWith_result_6 = workspacePackage(whole, context)
            end
            local manifest = ____parent_startsWith_result_6
            local path = manifest == nil and resolve(
                dirname(each),
                parent
            ) or join(
                dirname(manifest),
                rest
            )
            if #chain <= MAX_EXTENDS_CHAIN then
                chain[#chain + 1] = __TS__StringEndsWith(path, ".json") and path or path .. ".json"
            end
        end
    end
    return chain
end
local function optionsOf(config, context)
    local chain = __TS__ArrayMap(
        withExtended(config, context),
        function(____, path) return {
            folder = dirname(path),
            options = asObject(parseJsonObject(context.textOf(path)).compilerOptions)
        } end
    )
    local baseUrl = firstResult(
        chain,
        function(____bindingPattern0)
            local options
            local folder
            folder = ____bindingPattern0.folder
            options = ____bindingPattern0.options
            return type(options.baseUrl) == "string" and resolve(folder, options.baseUrl) or nil
        end
    )
    local holder = __TS__ArrayFind(
        chain,
        function(____, ____bindingPattern0)
            local options
            options = ____bindingPattern0.options
            return options.paths ~= nil
        end
    )
    return {
        paths = asObject(holder and holder.options.paths),
        pathsFrom = baseUrl or holder and holder.folder or "",
        baseUrl = baseUrl
    }
end
local function configsFor(context)
    local above = __TS__ArrayFlatMap(
        {"tsconfig.json", "jsconfig.json", "tsconfig.base.json"},
        function(____, each) return context.above(each) end
    )
    return __TS__ArrayFlatMap(
        above,
        function(____, config)
            local referred = __TS__ArrayMap(
                mappingTargets(parseJsonObject(context.textOf(config)).references),
                function(____, path) return resolve(
                    dirname(config),
                    path
                ) end
            )
            return __TS__ArrayConcat(
                {config},
                __TS__ArrayFilter(
                    referred,
                    function(____, path) return __TS__StringEndsWith(path, ".json") and isInside(
                        dirname(path),
                        context.importer
                    ) end
                )
            )
        end
    )
end
local optionsFor = memoizeWeakly(function(context) return __TS__ArrayMap(
    configsFor(context),
    function(____, config) return optionsOf(config, context) end
) end)
local function inPackage(manifest, rest, ____bindingPattern0)
    local textOf
    textOf = ____bindingPattern0.textOf
    local json = parseJsonObject(textOf(manifest))
    local folder = dirname(manifest)
    local hasSubpaths = __TS__ArraySome(
        __TS__ObjectKeys(asObject(json.exports)),
        function(____, key) return __TS__StringStartsWith(
            tostring(key),
            "."
        ) end
    )
    local ____json_exports_11 = json.exports
    if ____json_exports_11 == nil then
        ____json_exports_11 = ""
    end
    local ____json_source_12 = json.source
    if ____json_source_12 == nil then
        ____json_source_12 = ""
    end
    local ____json_module_13 = json.module
    if ____json_module_13 == nil then
        ____json_module_13 = ""
    end
    local ____json_main_14 = json.main
    if ____json_main_14 == nil then
        ____json_main_14 = ""
    end
    local ____json_types_15 = json.types
    if ____json_types_15 == nil then
        ____json_types_15 = ""
    end
    local entries = {
        ____json_exports_11,
        ____json_source_12,
        ____json_module_13,
        ____json_main_14,
        ____json_types_15
    }
    local exported = resolvePathMapping(
        join(".", rest),
        hasSubpaths and asObject(json.exports) or ({["."] = entries}),
        ""
    )
    local sources = __TS__ArrayMap(
        exported,
        function(____, path) return replace(
            replace(path, "^[%w_%-]+/", "src/"),
            "%.[cm]?js$",
            ""
        ) end
    )
    local isFinal = rest ~= "" and __TS__ArraySome(
        exported,
        function(____, path) return textOf(join(folder, path)) ~= "" end
    )
    local isHidden = rest ~= "" and hasSubpaths and #exported == 0
    local paths = (isFinal or isHidden) and exported or __TS__ArrayConcat(
        exported,
        sources,
        {rest},
        {join("src", rest)}
    )
    return __TS__ArrayMap(
        paths,
        function(____, path) return join(folder, path) end
    )
end
local function isInstalled(name, ____bindingPattern0)
    local textOf
    local above
    above = ____bindingPattern0.above
    textOf = ____bindingPattern0.textOf
    local function names(path, list)
        return asObject(parseJsonObject(textOf(path))[list])[name] ~= nil
    end
    local sorts = {"dependencies", "devDependencies", "peerDependencies"}
    return __TS__ArraySome(
        above("package.json"),
        function(____, path) return __TS__ArraySome(
            sorts,
            function(____, list) return names(path, list) end
        ) end
    )
end
function ____exports.locateScript(____bindingPattern0, context)
    local written
    written = ____bindingPattern0.name
    local function exactly(paths)
        return __TS__ArrayMap(
            paths,
            function(____, path) return {path = path, from = "root"} end
        )
    end
    local name = replace(written, "%?.*", "")
    if __TS__StringStartsWith(name, ".") then
        return exactly({resolve(
            dirname(context.importer),
            name
        )})
    end
    local whole, rest = splitName(name)
    if __TS__StringIncludes(name, ":") then
        return {}
    end
    local ownManifest = unpack(
        context.above("package.json"),
        1,
        1
    )
    if ownManifest == nil then
        ownManifest = ""
    end
    local options = optionsFor(context)
    local declared = firstNonEmpty(__TS__ArrayConcat(
        {function() return resolvePathMapping(
            name,
            asObject(parseJsonObject(context.textOf(ownManifest)).imports),
            dirname(ownManifest)
        ) end},
        __TS__ArrayMap(
            options,
            function(____, ____bindingPattern0)
                local pathsFrom
                local paths
                paths = ____bindingPattern0.paths
                pathsFrom = ____bindingPattern0.pathsFrom
                return function() return resolvePathMapping(name, paths, pathsFrom) end
            end
        )
    ))
    if #declared > 0 or BUILT_IN[name] ~= nil then
        return exactly(declared)
    end
    local aliased = capture(name, "^[~$#][%w_~%-]*/(.*)") or capture(name, "^@@?/(.*)")
    if aliased ~= nil then
        return {{path = aliased, from = "anywhere"}}
    end
    local manifest = workspacePackage(whole, context)
    if manifest ~= nil then
        return exactly(inPackage(manifest, rest, context))
    end
    local fromBase = filterMap(
        options,
        function(____bindingPattern0)
            local baseUrl
            baseUrl = ____bindingPattern0.baseUrl
            local ____temp_16
            if baseUrl == nil then
                ____temp_16 = nil
            else
                ____temp_16 = join(baseUrl, name)
            end
            return ____temp_16
        end
    )
    if BUILT_IN[whole] ~= nil or isInstalled(whole, context) then
        return exactly(fromBase)
    end
    local isScoped = __TS__StringStartsWith(whole, "@") and rest ~= ""
    local inProject = isScoped and ({
        string.sub(name, 2),
        join(
            basename(whole),
            rest
        )
    }) or ({withoutPrefix(name, "@") or name})
    return __TS__ArrayConcat(
        exactly(fromBase),
        {{
            path = join(
                join(
                    basename(whole),
                    "src"
                ),
                rest
            ),
            from = "anywhere"
        }},
        __TS__ArrayMap(
            inProject,
            function(____, path) return {path = path, from = "import root"} end
        )
    )
end
return ____exports
