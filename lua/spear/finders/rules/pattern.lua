if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__Number = ____lualib.__TS__Number
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local existingFiles, possiblePaths, resultsOf
local ____checks = require("spear.config.checks")
local isTable = ____checks.isTable
local ____fs = require("spear.host.fs")
local absolute = ____fs.absolute
local isFile = ____fs.isFile
local isFolder = ____fs.isFolder
local fromNativePath = ____fs.fromNativePath
local workingDirectory = ____fs.workingDirectory
local ____glob = require("spear.parsers.glob")
local literalPath = ____glob.literalPath
local quote = ____glob.quote
local ____globbing = require("spear.project.globbing")
local expandGlob = ____globbing.expandGlob
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local firstResult = ____lists.firstResult
local sorted = ____lists.sorted
local ____paths = require("spear.util.paths")
local isAbsolute = ____paths.isAbsolute
local isInside = ____paths.isInside
local join = ____paths.join
local normalize = ____paths.normalize
local ____suggest = require("spear.util.suggest")
local suggestion = ____suggest.suggestion
local ____text = require("spear.util.text")
local find = ____text.find
local matches = ____text.matches
local replace = ____text.replace
local ____transformers = require("spear.util.transformers")
local TRANSFORMERS = ____transformers.TRANSFORMERS
function existingFiles(glob, project)
    local literal = literalPath(glob)
    local isListing = __TS__StringEndsWith(glob, "/") or literal ~= nil and isFolder(literal)
    local files = {}
    if isListing or literal == nil then
        files = expandGlob(
            isListing and join(glob, "*") or glob,
            project
        )
    elseif isFile(literal) then
        files = {normalize(literal)}
    end
    local ____temp_3
    if #files == 0 then
        ____temp_3 = nil
    else
        ____temp_3 = __TS__ArrayMap(
            files,
            function(____, filename) return {filename = filename, exists = true} end
        )
    end
    return ____temp_3
end
function possiblePaths(glob, project, mayBeRooted)
    if __TS__StringStartsWith(glob, "~/") then
        return {join(
            quote(absolute("~/")),
            string.sub(glob, 3)
        )}
    end
    local folders = {
        project.root,
        workingDirectory() or project.root
    }
    local rooted = __TS__ArrayMap(
        folders,
        function(____, folder) return join(
            quote(folder),
            __TS__StringStartsWith(glob, "/") and string.sub(glob, 2) or glob
        ) end
    )
    if not isAbsolute(glob) then
        return rooted
    end
    return mayBeRooted and __TS__StringStartsWith(glob, "/") and not isInside(
        quote(project.root),
        glob
    ) and __TS__ArrayConcat({glob}, rooted) or ({glob})
end
function resultsOf(globs, project)
    local found = firstResult(
        globs,
        function(glob) return existingFiles(glob, project) end
    )
    if found ~= nil then
        return found
    end
    local best = __TS__ArrayFind(
        globs,
        function(____, glob) return isInside(
            quote(project.root),
            normalize(glob)
        ) end
    ) or globs[1] or ""
    local ____best_endsWith_result_4
    if __TS__StringEndsWith(best, "/") then
        ____best_endsWith_result_4 = nil
    else
        ____best_endsWith_result_4 = literalPath(best)
    end
    local literal = ____best_endsWith_result_4
    return (literal == nil or literal == "" or isFolder(literal)) and ({}) or ({{
        filename = normalize(literal),
        exists = false
    }})
end
local function matchFrom(path, pattern, from)
    local ____temp_0 = {find(path, pattern, from)}
    local start = ____temp_0[1]
    local ____end = ____temp_0[2]
    if ____end == nil then
        ____end = 0
    end
    local captures = __TS__ArraySlice(____temp_0, 2)
    if start == nil then
        return nil
    end
    local before = string.sub(path, 1, start - 1)
    local matched = string.sub(path, start, ____end)
    local after = string.sub(path, ____end + 1)
    return {
        before = before,
        matched = matched,
        after = after,
        captures = #captures == 0 and ({matched}) or __TS__ArrayMap(
            captures,
            function(____, each) return tostring(each) end
        )
    }
end
local function patternMatches(path, pattern)
    local first = matchFrom(path, pattern, 1)
    if first == nil then
        return {}
    end
    local places = {first}
    if __TS__StringStartsWith(pattern, "^") or first.before == "" and not matches(pattern, "^%(*%%?/") then
        return places
    end
    for at = #first.before + 2, #path do
        local isBoundary = string.sub(path, at, at) == "/" or string.sub(path, at - 1, at - 1) == "/" and not __TS__StringStartsWith(first.matched, "/")
        local ____isBoundary_1
        if isBoundary then
            ____isBoundary_1 = matchFrom(path, "^" .. pattern, at)
        else
            ____isBoundary_1 = nil
        end
        local later = ____isBoundary_1
        if later ~= nil then
            places[#places + 1] = later
        end
    end
    return places
end
local function functionMatches(path, pattern)
    local captures = pattern(path)
    if captures == nil or captures == false then
        return {}
    end
    local given = isTable(captures) and captures or ({captures})
    return {{
        before = "",
        matched = path,
        after = "",
        captures = __TS__ArrayMap(
            given,
            function(____, each) return tostring(each) end
        )
    }}
end
local function transformerNamed(name, config)
    if name == nil then
        return function(text) return text end
    end
    local transformer = config.transformers[name] or TRANSFORMERS[name]
    if transformer == nil then
        fail((("there is no transformer \"" .. name) .. "\"") .. suggestion(
            name,
            sorted(__TS__ObjectKeys(__TS__ObjectAssign({}, TRANSFORMERS, config.transformers)))
        ))
    end
    return function(text)
        local result = transformer(text)
        if result == nil or result == false then
            return text
        end
        return type(result) == "string" and result or fail(((("the transformer \"" .. name) .. "\" returned ") .. type(result)) .. ", not a string")
    end
end
local function substitute(target, place, transformer)
    local replaced = replace(
        target,
        "%%(.?)",
        function(character)
            if not matches(character, "%d") then
                return quote(character == "" and "%" or character)
            end
            if character == "0" then
                return quote(place.matched)
            end
            local captured = place.captures[__TS__Number(character)] or fail("nothing was captured for %" .. character)
            return replace(
                transformer(captured),
                "%p",
                function(mark) return __TS__StringIncludes(captured, mark) and quote(mark) or mark end
            )
        end
    )
    return (quote(place.before) .. replaced) .. quote(place.after)
end
function ____exports.findByPattern(rule, ____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local ____rule_2 = rule
    local pattern = ____rule_2.pattern
    local isFunction = type(pattern) ~= "string"
    local places = isFunction and functionMatches(file, pattern) or patternMatches(file, pattern)
    if #places == 0 then
        return {}
    end
    return __TS__ArrayFlatMap(
        asList(rule.target),
        function(____, given)
            local target = type(given) == "string" and ({target = given}) or given
            local transformer = transformerNamed(target.transformer or rule.transformer, project.config)
            local globs = __TS__ArrayFlatMap(
                places,
                function(____, place) return possiblePaths(
                    substitute(target.target, place, transformer),
                    project,
                    isFunction
                ) end
            )
            local context = target.context or rule.context
            local detail = ("matches the target \"" .. target.target) .. "\""
            return __TS__ArrayMap(
                resultsOf(globs, project),
                function(____, result) return __TS__ObjectAssign({}, result, {context = context, evidence = {{signal = "rule", detail = detail}}}) end
            )
        end
    )
end
local function resultsOfPath(path, project)
    return resultsOf(
        possiblePaths(
            quote(fromNativePath(path)),
            project,
            true
        ),
        project
    )
end
function ____exports.findByFunction(rule, ____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local returned = rule(file)
    local ____asList_6 = asList
    local ____temp_5
    if returned == false then
        ____temp_5 = nil
    else
        ____temp_5 = returned
    end
    return __TS__ArrayFlatMap(
        ____asList_6(____temp_5),
        function(____, path)
            if type(path) ~= "string" then
                fail(("it returned " .. type(path)) .. ", not a path or a list of paths")
            end
            return path == "" and ({}) or __TS__ArrayMap(
                resultsOfPath(path, project),
                function(____, result) return __TS__ObjectAssign({}, result, {evidence = {{signal = "rule", detail = "the rule's function returned it"}}}) end
            )
        end
    )
end
return ____exports
