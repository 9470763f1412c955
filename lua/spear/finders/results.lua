local ____lualib = require("spear.lualib_bundle")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____lists = require("spear.base.lists")
local firstResult = ____lists.firstResult
local ____fs = require("spear.host.fs")
local absolute = ____fs.absolute
local isFile = ____fs.isFile
local isFolder = ____fs.isFolder
local native = ____fs.native
local workingDirectory = ____fs.workingDirectory
local ____paths = require("spear.naming.paths")
local isAbsolute = ____paths.isAbsolute
local isInside = ____paths.isInside
local join = ____paths.join
local normalize = ____paths.normalize
local ____globbing = require("spear.project.globbing")
local expandGlob = ____globbing.expandGlob
local ____glob = require("spear.syntax.glob")
local literalPath = ____glob.literalPath
local quote = ____glob.quote
local function existing(glob, project)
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
    local ____temp_0
    if #files == 0 then
        ____temp_0 = nil
    else
        ____temp_0 = __TS__ArrayMap(
            files,
            function(____, filename) return {filename = filename, exists = true} end
        )
    end
    return ____temp_0
end
function ____exports.readingsOf(glob, project, mayBeRooted)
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
    ) and ({
        glob,
        unpack(rooted)
    }) or ({glob})
end
function ____exports.resultsOf(globs, project)
    local found = firstResult(
        globs,
        function(glob) return existing(glob, project) end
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
    local ____best_endsWith_result_1
    if __TS__StringEndsWith(best, "/") then
        ____best_endsWith_result_1 = nil
    else
        ____best_endsWith_result_1 = literalPath(best)
    end
    local literal = ____best_endsWith_result_1
    return (literal == nil or literal == "" or isFolder(literal)) and ({}) or ({{
        filename = normalize(literal),
        exists = false
    }})
end
function ____exports.resultsOfPath(path, project)
    return ____exports.resultsOf(
        ____exports.readingsOf(
            quote(native(path)),
            project,
            true
        ),
        project
    )
end
return ____exports
