if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____json = require("spear.parsers.json")
local parseJson = ____json.parseJson
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local firstNonEmpty = ____lists.firstNonEmpty
local sortedEntries = ____lists.sortedEntries
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local join = ____paths.join
local resolve = ____paths.resolve
local ____text = require("spear.util.text")
local capture = ____text.capture
local replace = ____text.replace
local withoutPrefix = ____text.withoutPrefix
local withoutSuffix = ____text.withoutSuffix
local wordSet = ____text.wordSet
local function objectIn(json, key)
    local ____temp_0
    if type(json) == "table" then
        ____temp_0 = json[key]
    else
        ____temp_0 = nil
    end
    local value = ____temp_0
    return type(value) == "table" and value or ({})
end
local parsed = memoize(
    20,
    function(text) return objectIn(
        parseJson(text),
        "value"
    ) end
)
local BUILT_IN = wordSet("assert buffer child_process crypto dns events fs http http2 https module net os path process\n  querystring readline stream timers tls url util vm worker_threads zlib")
local MOST_EXTENDED = 4
local function mappedPaths(name, config, context, depth)
    if depth == nil then
        depth = 0
    end
    local json = parsed(context.textOf(config))
    local options = objectIn(json, "compilerOptions")
    local base = resolve(
        dirname(config),
        type(options.baseUrl) == "string" and options.baseUrl or "."
    )
    local mapped = __TS__ArrayFlatMap(
        sortedEntries(objectIn(options, "paths")),
        function(____, ____bindingPattern0)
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
            local ____temp_1
            if ____end == nil then
                ____temp_1 = name == start and "" or nil
            else
                ____temp_1 = withoutSuffix(
                    withoutPrefix(name, start) or "",
                    ____end
                )
            end
            local star = ____temp_1
            if star == nil or ____end ~= nil and not __TS__StringStartsWith(name, start) then
                return {}
            end
            return __TS__ArrayMap(
                asList(targets),
                function(____, target) return resolve(
                    base,
                    replace(
                        tostring(target),
                        "%*",
                        function() return star end
                    )
                ) end
            )
        end
    )
    local parent = type(json.extends) == "string" and __TS__StringStartsWith(json.extends, ".") and json.extends or nil
    if #mapped > 0 or parent == nil or depth >= MOST_EXTENDED then
        return mapped
    end
    return mappedPaths(
        name,
        resolve(
            dirname(config),
            __TS__StringEndsWith(parent, ".json") and parent or parent .. ".json"
        ),
        context,
        depth + 1
    )
end
local function isInstalled(name, ____bindingPattern0)
    local textOf
    local above
    above = ____bindingPattern0.above
    textOf = ____bindingPattern0.textOf
    local function names(path, list)
        return objectIn(
            parsed(textOf(path)),
            list
        )[name] ~= nil
    end
    local sorts = {"dependencies", "devDependencies", "peerDependencies"}
    return BUILT_IN[name] ~= nil or __TS__StringIncludes(name, ":") or __TS__ArraySome(
        above("package.json"),
        function(____, path) return __TS__ArraySome(
            sorts,
            function(____, list) return names(path, list) end
        ) end
    )
end
function ____exports.locateScript(____bindingPattern0, context)
    local name
    name = ____bindingPattern0.name
    if __TS__StringStartsWith(name, ".") then
        return {{
            path = resolve(
                dirname(context.importer),
                name
            ),
            from = "root"
        }}
    end
    local configs = __TS__ArrayFlatMap(
        {"tsconfig.json", "jsconfig.json", "tsconfig.base.json"},
        function(____, each) return context.above(each) end
    )
    local mapped = firstNonEmpty(__TS__ArrayMap(
        configs,
        function(____, config) return function() return mappedPaths(name, config, context) end end
    ))
    if #mapped > 0 then
        return __TS__ArrayMap(
            mapped,
            function(____, path) return {path = path, from = "root"} end
        )
    end
    local aliased = capture(name, "^[~$#][%w_~%-]*/(.*)") or capture(name, "^@@?/(.*)")
    if aliased ~= nil then
        return {{path = aliased, from = "anywhere"}}
    end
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
    local inWorkspace = {
        path = join(
            join(
                basename(whole),
                "src"
            ),
            rest
        ),
        from = "anywhere"
    }
    if isInstalled(whole, context) then
        return {inWorkspace}
    end
    local inProject = __TS__StringStartsWith(whole, "@") and rest ~= "" and ({
        string.sub(name, 2),
        join(
            basename(whole),
            rest
        )
    }) or ({withoutPrefix(name, "@") or name})
    return __TS__ArrayConcat(
        {inWorkspace},
        __TS__ArrayMap(
            inProject,
            function(____, path) return {path = path, from = "import root"} end
        )
    )
end
return ____exports
