local ____lualib = require("spear.lualib_bundle")
local __TS__Class = ____lualib.__TS__Class
local __TS__New = ____lualib.__TS__New
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____cache = require("spear.base.cache")
local Cache = ____cache.Cache
local oncePer = ____cache.oncePer
local ____lists = require("spear.base.lists")
local sorted = ____lists.sorted
local sortedBy = ____lists.sortedBy
local ____multimap = require("spear.base.multimap")
local MultiMap = ____multimap.MultiMap
local ____text = require("spear.base.text")
local matches = ____text.matches
local ____distance = require("spear.inference.distance")
local distance = ____distance.distance
local ____fit = require("spear.inference.fit")
local dependencyOf = ____fit.dependencyOf
local ____standing = require("spear.inference.standing")
local isHelper = ____standing.isHelper
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local ____paths = require("spear.naming.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local ____stems = require("spear.reading.stems")
local stemsOf = ____stems.stemsOf
local MOST_FILES = 40000
local MOST_HOLDERS = 300
local Side = __TS__Class()
Side.name = "Side"
function Side.prototype.____constructor(self)
    self.paths = {}
    self.packages = {}
    self.folders = {}
    self.byStem = __TS__New(MultiMap)
    self.folderStems = {}
    self.nearest = __TS__New(Cache, 20)
end
function Side.prototype.add(self, ____bindingPattern0, ____bindingPattern1)
    local base
    local folder
    local path
    path = ____bindingPattern0.path
    folder = ____bindingPattern0.folder
    base = ____bindingPattern0.base
    local profiler
    local catalog
    catalog = ____bindingPattern1.catalog
    profiler = ____bindingPattern1.profiler
    local last = self.folders[#self.folders]
    if (last and last.folder) == folder then
        local ____last_paths_2 = last.paths
        ____last_paths_2[#____last_paths_2 + 1] = path
    else
        local ____self_folders_3 = self.folders
        ____self_folders_3[#____self_folders_3 + 1] = {
            folder = folder,
            place = profiler:of(path).place,
            paths = {path}
        }
        self.packages[catalog:packageOf(folder)] = true
        self.folderStems = stemsOf(basename(folder))
    end
    local ____self_paths_4 = self.paths
    ____self_paths_4[#____self_paths_4 + 1] = path
    for ____, stem in ipairs(self.folderStems) do
        self.byStem:add(stem, path)
    end
    for ____, stem in ipairs(stemsOf(base)) do
        if not __TS__ArrayIncludes(self.folderStems, stem) then
            self.byStem:add(stem, path)
        end
    end
end
function Side.prototype.named(self, stems, most)
    local points = {}
    for ____, stem in ipairs(stems) do
        do
            local __continue12
            repeat
                local holders = self.byStem:get(stem)
                if #holders > MOST_HOLDERS then
                    __continue12 = true
                    break
                end
                for ____, path in ipairs(holders) do
                    points[path] = (points[path] or 0) + 1 / math.log(1 + #holders)
                end
                __continue12 = true
            until true
            if not __continue12 then
                break
            end
        end
    end
    return __TS__ArraySlice(
        sortedBy(
            sorted(__TS__ObjectKeys(points)),
            function(path) return -(points[path] or 0) end
        ),
        0,
        most
    )
end
function Side.prototype.near(self, ____bindingPattern0, most, catalog)
    local place
    local folder
    folder = ____bindingPattern0.folder
    place = ____bindingPattern0.place
    local function apart(each)
        return distance(each.place, place) + (catalog:packageOf(each.folder) == catalog:packageOf(folder) and 0 or 1)
    end
    local found = {}
    for ____, each in ipairs(self.nearest:get(folder) or self.nearest:set(
        folder,
        __TS__ArraySlice(
            sortedBy(self.folders, apart),
            0,
            most
        )
    )) do
        for ____, path in ipairs(each.paths) do
            if #found < most then
                found[#found + 1] = path
            end
        end
    end
    return found
end
local function scopeOf(folder, catalog)
    if catalog.size <= MOST_FILES then
        return ""
    end
    return (folder == "" or catalog:countBelow(dirname(folder)) > MOST_FILES) and folder or scopeOf(
        dirname(folder),
        catalog
    )
end
local function isMigration(____bindingPattern0)
    local base
    base = ____bindingPattern0.base
    return matches(base, "^%d%d%d%d[%d_]*_%a")
end
function ____exports.mayBeSubject(source, origin)
    local isCode = source.kind == "source" or source.kind == "header"
    return isCode and not isMigration(source) and not source.inTestFolder and not source.isSupport and not source.isBody and (origin.isAside or not source.isAside)
end
function ____exports.isSubjectFor(source, test)
    return source.language.platform == test.language.platform and ____exports.mayBeSubject(source, test)
end
local function arrange(scope, origin, survey)
    local ____survey_5 = survey
    local catalog = ____survey_5.catalog
    local profiler = ____survey_5.profiler
    local roster = {
        sources = __TS__New(Side),
        tests = __TS__New(Side)
    }
    local dependency = dependencyOf(origin.folder)
    local visit
    visit = function(folder)
        local paths = __TS__ArrayFilter(
            catalog:filesIn(folder),
            function(____, path) return languageOf(path).platform == origin.language.platform end
        )
        for ____, path in ipairs(#paths > 0 and dependencyOf(folder) == dependency and sorted(paths) or ({})) do
            local profile = profiler:identify(path)
            if ____exports.mayBeSubject(profile, origin) then
                roster.sources:add(profile, survey)
            elseif profile.kind == "test" and not isHelper(profile) then
                roster.tests:add(profile, survey)
            end
        end
        for ____, each in ipairs(sorted(catalog:foldersIn(folder))) do
            visit(each)
        end
    end
    if catalog.size <= MOST_FILES or catalog:countBelow(scope) <= MOST_FILES then
        visit(scope)
    end
    return roster
end
local rosters = oncePer(function() return __TS__New(Cache, 2) end)
function ____exports.rosterFor(origin, survey)
    local ____survey_6 = survey
    local catalog = ____survey_6.catalog
    local scope = scopeOf(origin.folder, catalog)
    local key = table.concat(
        {
            catalog.size,
            origin.language.platform,
            tostring(origin.isAside),
            dependencyOf(origin.folder) or "",
            scope
        },
        "\0"
    )
    return rosters(catalog):get(key) or rosters(catalog):set(
        key,
        arrange(scope, origin, survey)
    )
end
return ____exports
