if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__Number = ____lualib.__TS__Number
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____fs = require("spear.host.fs")
local absolute = ____fs.absolute
local isFile = ____fs.isFile
local ____system = require("spear.host.system")
local IS_WINDOWS = ____system.IS_WINDOWS
local ____distance = require("spear.names.distance")
local nearestTo = ____distance.nearestTo
local ____glob = require("spear.parsers.glob")
local quote = ____glob.quote
local ____lists = require("spear.util.lists")
local firstNonEmpty = ____lists.firstNonEmpty
local sorted = ____lists.sorted
local sortedBy = ____lists.sortedBy
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local isAbsolute = ____paths.isAbsolute
local isInside = ____paths.isInside
local join = ____paths.join
local normalize = ____paths.normalize
local resolve = ____paths.resolve
local ____text = require("spear.util.text")
local captureAll = ____text.captureAll
local ____compile_2Dcommands = require("spear.project.compile-commands")
local compilerFolders = ____compile_2Dcommands.compilerFolders
local ____globbing = require("spear.project.globbing")
local expandGlob = ____globbing.expandGlob
local ____search_2Dpath = require("spear.project.search-path")
local searchPathGlobs = ____search_2Dpath.searchPathGlobs
local VARIABLES = {
    "CPATH",
    "C_INCLUDE_PATH",
    "CPLUS_INCLUDE_PATH",
    "OBJC_INCLUDE_PATH",
    "INCLUDE"
}
local APPLE_SDK = "{/Library/Developer/CommandLineTools,/Applications/Xcode.app/Contents/Developer/Platforms/MacOSX.platform/Developer}"
local SYSTEM_FOLDERS = {
    "/usr/include/c++/*",
    "/usr/include/*-linux-*/c++/*",
    "/usr/include/c++/*/*-linux*",
    "/usr/lib/gcc/*/*/include",
    "/usr/local/include",
    "/opt/homebrew/include",
    "/usr/include/*-linux-*",
    "/usr/include",
    "/usr/include/c++/v1",
    ("/" .. APPLE_SDK) .. "/SDKs/MacOSX.sdk/usr/include/{c++/v1,.}"
}
local function environmentFolders()
    local values = __TS__ArrayMap(
        VARIABLES,
        function(____, name) return os.getenv(name) or "" end
    )
    return __TS__ArrayMap(
        __TS__ArrayFlatMap(
            values,
            function(____, value) return captureAll(value, IS_WINDOWS and "[^;]+" or "[^:]+") end
        ),
        function(____, folder) return absolute(folder) end
    )
end
local function inProject(name, ____bindingPattern0, mayBeMeant)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local fitting = __TS__ArrayFilter(
        project:catalog():named(basename(name)),
        function(____, path) return __TS__StringEndsWith(
            "/" .. path,
            "/" .. normalize(name)
        ) and mayBeMeant(project:absolute(path)) end
    )
    local present = sorted(__TS__ArrayMap(
        __TS__ArrayFilter(
            fitting,
            function(____, path) return project:isPresent(path) end
        ),
        function(____, path) return project:absolute(path) end
    ))
    return nearestTo(
        dirname(file),
        present
    )
end
local function newestVersion(paths)
    return __TS__ArraySlice(
        sortedBy(
            paths,
            function(path) return -__TS__Number(captureAll(path, "/(%d+)[%d.]*/")[1] or "0") end
        ),
        0,
        1
    )
end
function ____exports.findInclude(name, isAngled, origin)
    local ____origin_0 = origin
    local file = ____origin_0.file
    local project = ____origin_0.project
    if isAbsolute(name) then
        return __TS__ArrayFilter(
            {name},
            function(____, path) return isFile(path) end
        )
    end
    local beside = resolve(
        dirname(file),
        name
    )
    local function inFolders(folders)
        return function() return __TS__ArraySlice(
            __TS__ArrayFilter(
                __TS__ArrayMap(
                    folders,
                    function(____, each) return resolve(each, name) end
                ),
                function(____, path) return isFile(path) end
            ),
            0,
            1
        ) end
    end
    local function mayBeMeant(path)
        return not isAngled or path ~= beside
    end
    local function inGlobs(globs)
        return __TS__ArrayMap(
            globs,
            function(____, glob) return function() return newestVersion(__TS__ArrayFilter(
                expandGlob(
                    join(
                        glob,
                        quote(name)
                    ),
                    project
                ),
                function(____, path) return mayBeMeant(path) end
            )) end end
        )
    end
    local compiled = compilerFolders(origin, isAngled)
    local searchPath = searchPathGlobs(dirname(file))
    local function isSystems(glob)
        return __TS__StringStartsWith(glob, "/usr/") and not isInside(
            quote(project.root),
            glob
        )
    end
    local ofProject = __TS__ArrayConcat(
        inGlobs(__TS__ArrayFilter(
            searchPath,
            function(____, glob) return not isSystems(glob) end
        )),
        {function() return inProject(name, origin, mayBeMeant) end}
    )
    local ofSystem = __TS__ArrayConcat(
        {inFolders(environmentFolders())},
        inGlobs(__TS__ArrayFilter(
            searchPath,
            function(____, glob) return isSystems(glob) end
        )),
        inGlobs(SYSTEM_FOLDERS)
    )
    return firstNonEmpty(__TS__ArrayConcat(
        {inFolders(__TS__ArrayConcat(
            isAngled and ({}) or ({dirname(file)}),
            compiled or ({})
        ))},
        isAngled and compiled ~= nil and __TS__ArrayConcat(ofSystem, ofProject) or __TS__ArrayConcat(ofProject, ofSystem),
        {inFolders({dirname(file)})}
    ))
end
return ____exports
