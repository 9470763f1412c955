local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayIsArray = ____lualib.__TS__ArrayIsArray
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__New = ____lualib.__TS__New
local __TS__Class = ____lualib.__TS__Class
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local ____exports = {}
local ____cache = require("spear.base.cache")
local oncePer = ____cache.oncePer
local ____lists = require("spear.base.lists")
local asList = ____lists.asList
local filterMap = ____lists.filterMap
local sortedEntries = ____lists.sortedEntries
local ____text = require("spear.base.text")
local replace = ____text.replace
local ____fs = require("spear.host.fs")
local isFile = ____fs.isFile
local ____catalog = require("spear.inference.catalog")
local Catalog = ____catalog.Catalog
local ____conventions = require("spear.inference.conventions")
local conventionsWith = ____conventions.conventionsWith
local ____profile = require("spear.inference.profile")
local Profiler = ____profile.Profiler
local ____standing = require("spear.inference.standing")
local isSetting = ____standing.isSetting
local ____paths = require("spear.naming.paths")
local basename = ____paths.basename
local below = ____paths.below
local isInside = ____paths.isInside
local join = ____paths.join
local ____glob = require("spear.syntax.glob")
local covers = ____glob.covers
local ____disk = require("spear.project.disk")
local Disk = ____disk.Disk
local ____ignores = require("spear.project.ignores")
local Ignores = ____ignores.Ignores
local ____project_2Dfiles = require("spear.project.project-files")
local projectFilesAbove = ____project_2Dfiles.projectFilesAbove
local ____root = require("spear.project.root")
local findRoot = ____root.findRoot
local isPackage = ____root.isPackage
local isTooWide = ____root.isTooWide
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
local function texts()
    return require("spear.project.texts")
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
local profilerFor = oncePer(function(options)
    return __TS__New(
        Profiler,
        conventionsWith({
            test_patterns = asList(options.test_patterns),
            source_dirs = asList(options.source_dirs),
            test_dirs = asList(options.test_dirs),
            extensions = extensionPairs(options.extensions)
        })
    )
end)
local FEWEST_TESTS = 15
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
    self.root = findRoot(folder, disk)
    self.files = projectFilesAbove(folder, disk)
    local ____vim_g_0 = vim.g
    local given = ____vim_g_0.projectionist_heuristics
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
    self.profiler = profilerFor(config.conventions)
    self.ignores = __TS__New(Ignores, self.root)
end
function Project.prototype.relative(self, path)
    return below(self.root, path) or path
end
function Project.prototype.absolute(self, path)
    return join(self.root, path)
end
function Project.prototype.profileOf(self, path)
    local profile = self.profiler:of(below(self.root, path) or basename(path))
    return profile.kind == "test" and self:onlyLooksLikeTest(profile) and self.profiler:asSource(profile) or profile
end
function Project.prototype.onlyLooksLikeTest(self, ____bindingPattern0)
    local extension
    local isSorted
    local inTestFolder
    local language
    local base
    local folder
    local path
    path = ____bindingPattern0.path
    folder = ____bindingPattern0.folder
    base = ____bindingPattern0.base
    language = ____bindingPattern0.language
    inTestFolder = ____bindingPattern0.inTestFolder
    isSorted = ____bindingPattern0.isSorted
    extension = ____bindingPattern0.extension
    if inTestFolder or not isSorted or base == "" or #language.habits == 0 or __TS__ArraySome(
        language.habits,
        function(____, habit) return habit.folder == "" end
    ) then
        return false
    end
    local function isForTests(name)
        return self.profiler.conventions.folderName(name).role == "test"
    end
    if not __TS__ArraySome(
        self:levels(),
        function(____, level) return __TS__ArraySome(
            self.disk:folders(level),
            function(____, name) return isForTests(name) end
        ) end
    ) then
        return false
    end
    local beside = filterMap(
        self.disk:files(self:absolute(folder)),
        function(name) return __TS__StringEndsWith(name, "." .. extension) and name ~= basename(path) and self.profiler:of(join(folder, name)) or nil end
    )
    local isHabit = #__TS__ArrayFilter(
        beside,
        function(____, ____bindingPattern0)
            local kind
            kind = ____bindingPattern0.kind
            return kind == "test"
        end
    ) * FEWEST_TESTS > #beside
    return not isHabit and not __TS__ArraySome(
        beside,
        function(____, other) return other.base == base end
    )
end
function Project.prototype.levels(self)
    local ____array_1 = __TS__SparseArrayNew(unpack(__TS__ArrayFilter(
        possibleRoots(self.folder),
        function(____, each) return #each > #self.root end
    )))
    __TS__SparseArrayPush(____array_1, self.root)
    return {__TS__SparseArraySpread(____array_1)}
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
    return not isTooWide(self.root)
end
function Project.prototype.catalog(self, root)
    if root == nil then
        root = self.root
    end
    if isTooWide(root) then
        return __TS__New(Catalog, self.profiler.conventions)
    end
    local listing = self.listed[root] or listings().listingOf(root, self.profiler.conventions)
    self.listed[root] = listing
    return listing.catalog
end
function Project.prototype.freshCatalog(self)
    if self:mayBeListed() then
        listings().drop(self.root)
    end
    self.listed[self.root] = nil
    return self:catalog()
end
function Project.prototype.isOffered(self, path)
    local ____opt_2 = self.listed[self.root]
    local mayBeIgnored = (____opt_2 and ____opt_2.isExact) == false
    return not self:isExcluded(self:absolute(path)) and not (mayBeIgnored and self.ignores:covers(path, false))
end
function Project.prototype.isOutsideCheckout(self, file)
    local ____self_4, ____skipped_5 = self, "skipped"
    if ____self_4[____skipped_5] == nil then
        ____self_4[____skipped_5] = git().outsideCheckout(self.root)
    end
    return self.skipped[self:relative(file)] ~= nil
end
function Project.prototype.isPresent(self, path)
    return (isFile(self:absolute(path)) or self:isOutsideCheckout(self:absolute(path))) and self:isOffered(path)
end
function Project.prototype.frameworks(self)
    local isOn = self.config.infer and self.config.conventions.frameworks ~= false
    local ____self_7, ____detected_8 = self, "detected"
    if ____self_7[____detected_8] == nil then
        ____self_7[____detected_8] = isOn and detection().detect(
            self:levels(),
            self.disk
        ) or ({})
    end
    return self.detected
end
function Project.prototype.isUntested(self, file)
    local function lists(____bindingPattern0)
        local base
        local framework
        framework = ____bindingPattern0.framework
        base = ____bindingPattern0.base
        local ____opt_10 = framework.untested
        return (____opt_10 and __TS__ArraySome(
            framework.untested,
            function(____, folder) return isInside(
                join(base, folder),
                file
            ) end
        )) == true
    end
    return isSetting(self:profileOf(file)) or __TS__ArraySome(
        self:frameworks(),
        function(____, each) return lists(each) end
    )
end
function Project.prototype.reader(self)
    local ____self_12, ____reading_13 = self, "reading"
    if ____self_12[____reading_13] == nil then
        ____self_12[____reading_13] = __TS__New(texts().Reader)
    end
    return self.reading
end
function Project.prototype.survey(self, catalog)
    if catalog == nil then
        catalog = self:catalog()
    end
    return {
        catalog = catalog,
        profiler = self.profiler,
        isPresent = function(path) return self:isPresent(path) end
    }
end
function Project.prototype.relist(self)
    local stale = __TS__ArrayFilter(
        __TS__ObjectKeys(self.listed),
        function(____, root) return listings().refresh(root) end
    )
    for ____, root in ipairs(stale) do
        self.listed[root] = nil
    end
    return #stale > 0
end
return ____exports
