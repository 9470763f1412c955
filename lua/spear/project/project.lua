if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayIsArray = ____lualib.__TS__ArrayIsArray
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__New = ____lualib.__TS__New
local __TS__ArrayFlat = ____lualib.__TS__ArrayFlat
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__Class = ____lualib.__TS__Class
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local ____exports = {}
local ____fs = require("spear.host.fs")
local isFile = ____fs.isFile
local ____stamp_2Dcache = require("spear.host.stamp-cache")
local cachedText = ____stamp_2Dcache.cachedText
local ____task = require("spear.host.task")
local Task = ____task.Task
local ____category = require("spear.names.category")
local categoryByText = ____category.categoryByText
local ____file_2Dindex = require("spear.names.file-index")
local FileIndex = ____file_2Dindex.FileIndex
local ____folders = require("spear.names.folders")
local conventionsWith = ____folders.conventionsWith
local ____profile = require("spear.names.profile")
local PathReader = ____profile.PathReader
local Profiler = ____profile.Profiler
local ____glob = require("spear.parsers.glob")
local covers = ____glob.covers
local ____cache = require("spear.util.cache")
local Cache = ____cache.Cache
local memoizeWeakly = ____cache.memoizeWeakly
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local filterMap = ____lists.filterMap
local sortedEntries = ____lists.sortedEntries
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local below = ____paths.below
local dirname = ____paths.dirname
local isInside = ____paths.isInside
local join = ____paths.join
local ____text = require("spear.util.text")
local replace = ____text.replace
local ____disk = require("spear.project.disk")
local Disk = ____disk.Disk
local ____ignores = require("spear.project.ignores")
local Ignores = ____ignores.Ignores
local ____project_2Dfiles = require("spear.project.project-files")
local projectFilesAbove = ____project_2Dfiles.projectFilesAbove
local ____root = require("spear.project.root")
local findRoot = ____root.findRoot
local isPackage = ____root.isPackage
local isHomeOrAbove = ____root.isHomeOrAbove
local possibleRoots = ____root.possibleRoots
local function detection()
    return require("spear.project.detection")
end
local function git()
    return require("spear.project.git")
end
local function heuristics()
    return require("spear.project.heuristics")
end
local function readers()
    return require("spear.project.reader")
end
local function resolvers()
    return require("spear.project.resolver")
end
local function listings()
    return require("spear.project.listing")
end
local function extensionPairs(given)
    if given == nil then
        given = {}
    end
    local groups = __TS__ArrayIsArray(given) and given or __TS__ArrayFlatMap(
        sortedEntries(given),
        function(____, ____bindingPattern0)
            local others
            local a
            a = ____bindingPattern0[1]
            others = ____bindingPattern0[2]
            return __TS__ArrayMap(
                asList(others),
                function(____, b) return {a, b} end
            )
        end
    )
    local bare = __TS__ArrayMap(
        groups,
        function(____, group) return __TS__ArrayMap(
            group,
            function(____, extension) return replace(extension, "^%.", "") end
        ) end
    )
    return __TS__ArrayFlatMap(
        bare,
        function(____, group) return __TS__ArrayFlatMap(
            group,
            function(____, a) return __TS__ArrayMap(
                __TS__ArrayFilter(
                    group,
                    function(____, b) return b ~= a end
                ),
                function(____, b) return {a, b} end
            ) end
        ) end
    )
end
local pathReaders = memoizeWeakly(function() return __TS__New(Cache, 4) end)
local function pathReaderFor(options, files)
    local ofFiles = filterMap(
        files,
        function(____bindingPattern0)
            local infer
            infer = ____bindingPattern0.infer
            return infer
        end
    )
    local function additionsOf(all)
        return {
            test_patterns = __TS__ArrayFlatMap(
                all,
                function(____, each) return asList(each.test_patterns) end
            ),
            source_dirs = __TS__ArrayFlatMap(
                all,
                function(____, each) return asList(each.source_dirs) end
            ),
            test_dirs = __TS__ArrayFlatMap(
                all,
                function(____, each) return asList(each.test_dirs) end
            ),
            extensions = __TS__ArrayFlatMap(
                all,
                function(____, each) return extensionPairs(each.extensions) end
            )
        }
    end
    local ____additionsOf_result_0 = additionsOf(ofFiles)
    local source_dirs = ____additionsOf_result_0.source_dirs
    local test_dirs = ____additionsOf_result_0.test_dirs
    local extensions = ____additionsOf_result_0.extensions
    local key = table.concat(
        __TS__ArrayMap(
            {
                source_dirs,
                test_dirs,
                __TS__ArrayFlat(extensions)
            },
            function(____, names) return table.concat(names, "\0") end
        ),
        "\n"
    )
    local known = pathReaders(options)
    return known:get(key) or known:set(
        key,
        __TS__New(
            PathReader,
            conventionsWith(additionsOf(__TS__ArrayConcat({options}, ofFiles)))
        )
    )
end
____exports.Project = __TS__Class()
local Project = ____exports.Project
Project.name = "Project"
function Project.prototype.____constructor(self, folder, config, disk)
    if disk == nil then
        disk = __TS__New(Disk)
    end
    self.folder = folder
    self.config = config
    self.disk = disk
    self.listed = {}
    self.own = {}
    self.onDisk = {}
    self.root = findRoot(folder, disk)
    self.files = projectFilesAbove(folder, disk)
    local ____vim_g_1 = vim.g
    local given = ____vim_g_1.projectionist_heuristics
    if given ~= nil then
        __TS__ArrayPushArray(
            self.files,
            heuristics().heuristicFiles(
                given,
                self:levels(),
                disk
            )
        )
    end
    self.profiler = __TS__New(
        Profiler,
        pathReaderFor(config.conventions, self.files),
        {
            files = function(path) return disk:files(self:absolute(path)) end,
            folders = function(path) return disk:folders(self:absolute(path)) end,
            text = function(path) return config.conventions.contents == false and "" or cachedText(self:absolute(path)) end
        }
    )
    self.ignores = __TS__New(Ignores, self.root)
end
function Project.prototype.relative(self, path)
    return below(self.root, path) or path
end
function Project.prototype.absolute(self, path)
    return join(self.root, path)
end
function Project.prototype.profileOf(self, path)
    return self.profiler:of(below(self.root, path) or basename(path))
end
function Project.prototype.categoryOf(self, file)
    local profile = self:profileOf(file)
    local function coversFile(____bindingPattern0)
        local base
        local framework
        framework = ____bindingPattern0.framework
        base = ____bindingPattern0.base
        local ____opt_2 = framework.untested
        return (____opt_2 and __TS__ArraySome(
            framework.untested,
            function(____, folder) return isInside(
                join(base, folder),
                file
            ) end
        )) == true
    end
    if profile.pathCategory == "product" and __TS__ArraySome(
        self:frameworks(),
        function(____, each) return coversFile(each) end
    ) then
        return "settings"
    end
    return self.config.conventions.contents == false and profile.pathCategory or categoryByText(
        profile,
        function() return self:parse(file) end
    )
end
function Project.prototype.levels(self)
    return __TS__ArrayConcat(
        __TS__ArrayFilter(
            possibleRoots(self.folder),
            function(____, each) return #each > #self.root end
        ),
        {self.root}
    )
end
function Project.prototype.module(self)
    return __TS__ArrayFind(
        self:levels(),
        function(____, each) return isPackage(each, self.disk) end
    ) or self.root
end
function Project.prototype.isExcluded(self, path)
    if covers(
        self.config.exclude,
        self:relative(path),
        path
    ) then
        return true
    end
    return __TS__ArraySome(
        self.files,
        function(____, ____bindingPattern0)
            local exclude
            local folder
            folder = ____bindingPattern0.folder
            exclude = ____bindingPattern0.exclude
            return covers(
                exclude,
                below(folder, path) or ""
            )
        end
    )
end
function Project.prototype.mayBeListed(self)
    return not isHomeOrAbove(self.root)
end
function Project.prototype.catalog(self, root, whileWaiting)
    if root == nil then
        root = self.root
    end
    if isHomeOrAbove(root) then
        return __TS__New(FileIndex, self.profiler.conventions)
    end
    local listing = self.listed[root] or listings().listingOf(root, self.profiler.conventions, whileWaiting)
    self.listed[root] = listing
    return listing.catalog
end
function Project.prototype.freshCatalog(self)
    if self:mayBeListed() then
        listings().dropListing(self.root)
    end
    self.listed[self.root] = nil
    return self:catalog()
end
function Project.prototype.isListingUnfinished(self)
    local listing = self.listed[self.root]
    return listing ~= nil and listing.tool == nil
end
function Project.prototype.addToListing(self, paths)
    local catalog = self:catalog()
    local listing = self.listed[self.root]
    for ____, path in ipairs(paths) do
        do
            local __continue54
            repeat
                self.own[path] = true
                if catalog:has(path) then
                    __continue54 = true
                    break
                end
                catalog:add({path})
                if listing ~= nil then
                    listing.added[path] = true
                end
                if listing ~= nil then
                    listing.untracked[path] = true
                end
                __continue54 = true
            until true
            if not __continue54 then
                break
            end
        end
    end
end
function Project.prototype.isOffered(self, path)
    local listing = self.listed[self.root]
    local mayBeIgnored = listing ~= nil and not (self.own[path] ~= nil) and (not listing.isExact or listing.added[path] ~= nil)
    return not self:isExcluded(self:absolute(path)) and not (mayBeIgnored and self.ignores:covers(path, false))
end
function Project.prototype.isOutsideCheckout(self, file)
    local ____self_8, ____skipped_9 = self, "skipped"
    if ____self_8[____skipped_9] == nil then
        ____self_8[____skipped_9] = git().outsideCheckout(self.root)
    end
    return self.skipped[self:relative(file)] ~= nil
end
function Project.prototype.isPresent(self, path)
    local file = self:absolute(path)
    local function isDouble()
        return self:spelled(file) ~= file and self:catalog():has(self:relative(self:spelled(file)))
    end
    local ____self_onDisk_path_11 = self.onDisk[path]
    if ____self_onDisk_path_11 == nil then
        ____self_onDisk_path_11 = isFile(file) and not isDouble() or self:isOutsideCheckout(file)
    end
    local isThere = ____self_onDisk_path_11
    self.onDisk[path] = isThere
    return isThere and self:isOffered(path)
end
function Project.prototype.spelled(self, file)
    return self.disk:spelled(file, self.root)
end
function Project.prototype.frameworks(self)
    local isOn = self.config.infer and self.config.conventions.frameworks ~= false
    local ____self_12, ____detected_13 = self, "detected"
    if ____self_12[____detected_13] == nil then
        ____self_12[____detected_13] = isOn and detection().detect(
            self:levels(),
            self.disk
        ) or ({})
    end
    return self.detected
end
function Project.prototype.reader(self)
    local ____self_15, ____reading_16 = self, "reading"
    if ____self_15[____reading_16] == nil then
        ____self_15[____reading_16] = __TS__New(readers().Reader)
    end
    return self.reading
end
function Project.prototype.startTask(self, doing, texts)
    if texts == nil then
        texts = "buffers"
    end
    self.reading = __TS__New(
        readers().Reader,
        __TS__New(Task, doing),
        texts == "disk" and ({}) or nil
    )
    return self.reading.task
end
function Project.prototype.around(self, file)
    if dirname(file) == self.folder then
        return self
    end
    local ____local = __TS__New(
        ____exports.Project,
        dirname(file),
        self.config,
        self.disk
    )
    ____local.reading = __TS__New(
        readers().Reader,
        self:reader().task,
        self:reader().buffers
    )
    for root, listing in pairs(self.listed) do
        if listing.catalog.conventions == ____local.profiler.conventions then
            ____local.listed[root] = listing
        end
    end
    return ____local
end
function Project.prototype.filesRead(self)
    local ____opt_18 = self.reading
    return #__TS__ObjectKeys(____opt_18 and ____opt_18.seen or ({}))
end
function Project.prototype.parse(self, file)
    return self:reader():parse(file)
end
function Project.prototype.read(self, path)
    return {
        profile = self.profiler:of(path),
        parsed = self:parse(self:absolute(path))
    }
end
function Project.prototype.resolver(self)
    local ____self_20, ____resolving_21 = self, "resolving"
    if ____self_20[____resolving_21] == nil then
        ____self_20[____resolving_21] = __TS__New(
            resolvers().Resolver,
            self
        )
    end
    return self.resolving
end
function Project.prototype.index(self, catalog)
    if catalog == nil then
        catalog = self:catalog()
    end
    return {
        catalog = catalog,
        profiler = self.profiler,
        isPresent = function(path) return self:isPresent(path) end,
        categoryOf = function(path) return self:categoryOf(self:absolute(path)) end,
        settingsIn = function(path) return cachedText(self:absolute(path)) end
    }
end
return ____exports
