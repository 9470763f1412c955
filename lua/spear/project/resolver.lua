if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__Class = ____lualib.__TS__Class
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____imports = require("spear.code.imports")
local importNames = ____imports.importNames
local importSyntax = ____imports.importSyntax
local modulePath = ____imports.modulePath
local ____stamp_2Dcache = require("spear.host.stamp-cache")
local cachedText = ____stamp_2Dcache.cachedText
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local listHas = ____index.listHas
local isManifestName = ____index.isManifestName
local UNKNOWN_LANGUAGE = ____index.UNKNOWN_LANGUAGE
local ____distance = require("spear.names.distance")
local nearestTo = ____distance.nearestTo
local ____keys = require("spear.names.keys")
local keyOf = ____keys.keyOf
local ____name_2Dmatch = require("spear.names.name-match")
local dependencyOf = ____name_2Dmatch.dependencyOf
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local ____cases = require("spear.util.cases")
local toKey = ____cases.toKey
local ____lists = require("spear.util.lists")
local commonSuffixLength = ____lists.commonSuffixLength
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local ancestors = ____paths.ancestors
local basename = ____paths.basename
local dirname = ____paths.dirname
local extensionOf = ____paths.extensionOf
local isInside = ____paths.isInside
local join = ____paths.join
local resolve = ____paths.resolve
local rootName = ____paths.rootName
local segments = ____paths.segments
local ____text = require("spear.util.text")
local capture = ____text.capture
local matches = ____text.matches
local replace = ____text.replace
local ____root = require("spear.project.root")
local isPackage = ____root.isPackage
function ____exports.canImport(importer, target)
    local theirs = languageOf(importer)
    local ours = languageOf(target)
    local isAsset = ours.isMarkup == true or ours == UNKNOWN_LANGUAGE
    return theirs.imports ~= nil and (theirs.platform == ours.platform or isAsset and theirs.imports.by ~= "folder")
end
local function usualLocations(____bindingPattern0, ____bindingPattern1, syntax)
    local statement
    local name
    name = ____bindingPattern0.name
    statement = ____bindingPattern0.statement
    local importer
    importer = ____bindingPattern1.importer
    if listHas(
        syntax.standard,
        capture(name, "^%w+") or ""
    ) then
        return {}
    end
    local bare = name
    for ____, ____value in ipairs(syntax.aliases or ({})) do
        local pattern = ____value[1]
        local replacement = ____value[2]
        bare = replace(bare, pattern, replacement)
    end
    local path = bare
    if syntax.separator ~= nil and not __TS__StringIncludes(bare, "/") then
        local dots = capture(bare, "^%.*") or ""
        path = (dots == "" and "" or "./" .. string.rep(
            "../",
            math.floor(#dots - 1)
        )) .. table.concat(
            __TS__StringSplit(
                __TS__StringSlice(bare, #dots),
                syntax.separator
            ),
            "/"
        )
    end
    local beside = {
        path = resolve(
            dirname(importer),
            path
        ),
        from = "root"
    }
    if __TS__StringStartsWith(path, ".") or matches(statement, syntax.relative or "^$") then
        return {beside}
    end
    if syntax.external ~= nil and matches(statement, syntax.external) then
        return {{path = path, from = "anywhere"}}
    end
    if syntax.by == nil then
        return {{path = path, from = "import root"}}
    end
    return (syntax.by == "file" or syntax.by == "route") and ({beside, {path = path, from = "anywhere"}}) or ({{path = path, from = "namespace"}})
end
local segmentKeys = memoize(
    1000,
    function(path) return __TS__ArrayMap(
        segments(path),
        function(____, name) return toKey(name) end
    ) end
)
____exports.Resolver = __TS__Class()
local Resolver = ____exports.Resolver
Resolver.name = "Resolver"
function Resolver.prototype.____constructor(self, project, planned)
    if planned == nil then
        planned = {}
    end
    self.project = project
    self.planned = planned
    self.located = setmetatable({}, {__mode = "k"})
    self.around = {}
    self.manifests = {}
    self.manifestsNamed = memoize(
        10,
        function(name) return __TS__ArrayFilter(
            self.project:catalog():named(name),
            function(____, path) return dependencyOf(dirname(path)) == nil end
        ) end
    )
    self.contextOf = memoize(
        100,
        function(importer) return {
            importer = importer,
            textOf = function(path) return self:textOf(path) end,
            named = self.manifestsNamed,
            dependencies = function() return self.dependenciesIn(dirname(importer)) end,
            above = memoize(
                10,
                function(name) return __TS__ArrayFilter(
                    __TS__ArrayMap(
                        ancestors(dirname(importer)),
                        function(____, folder) return join(folder, name) end
                    ),
                    function(____, path) return self:textOf(path) ~= "" end
                ) end
            )
        } end
    )
    self.dependenciesIn = memoize(
        200,
        function(folder)
            local own = __TS__ArrayMap(
                __TS__ArrayFilter(
                    self.project.disk:files(self.project:absolute(folder)),
                    function(____, name) return isManifestName(name) or matches(name, "^requirements.*%.txt$") end
                ),
                function(____, name) return ("\n" .. self:textOf(join(folder, name))) .. "\n" end
            )
            return table.concat(own, "") .. (folder == "" and "" or self.dependenciesIn(dirname(folder)))
        end
    )
end
function Resolver.prototype.textOf(self, path)
    local file = self.project:absolute(path)
    local text = self.planned[path] or self.manifests[path] or (self.project.disk:isFile(file) and cachedText(file) or "")
    self.manifests[path] = text
    return text
end
function Resolver.prototype.locationsOf(self, imported, importer)
    local known = self.located[imported]
    local syntax = importSyntax(importer)
    if known ~= nil or syntax == nil then
        return known or ({})
    end
    local context = self.contextOf(importer)
    local ____opt_0 = syntax.locate
    local modules = ____opt_0 and ____opt_0(imported, context) or usualLocations(imported, context, syntax)
    local members = __TS__ArrayFlatMap(
        modules,
        function(____, ____bindingPattern0)
            local from
            local path
            path = ____bindingPattern0.path
            from = ____bindingPattern0.from
            return __TS__ArrayMap(
                imported.members,
                function(____, name) return {
                    path = join(path, name),
                    from = from
                } end
            )
        end
    )
    self.located[imported] = __TS__ArrayConcat(modules, members)
    return __TS__ArrayConcat(modules, members)
end
function Resolver.prototype.isImportRoot(self, folder, importer)
    local ____self_project_2 = self.project
    local disk = ____self_project_2.disk
    local profiler = ____self_project_2.profiler
    local absolute = self.project:absolute(folder)
    local ____languageOf_result_3 = languageOf(importer)
    local needsEntryPoint = ____languageOf_result_3.needsEntryPoint
    local entryPoint = ____languageOf_result_3.entryPoint
    if entryPoint == nil then
        entryPoint = ""
    end
    if folder == "" or basename(folder) == "src" or isPackage(absolute, disk) then
        return true
    end
    if needsEntryPoint and disk:isFile(join(
        absolute,
        (entryPoint .. ".") .. extensionOf(importer)
    )) then
        return false
    end
    return isInside(folder, importer) or profiler.conventions.folderName(basename(folder)).role ~= nil
end
function Resolver.prototype.endsAt(self, ____bindingPattern0, name, importer)
    local from
    local path
    path = ____bindingPattern0.path
    from = ____bindingPattern0.from
    local wanted = segmentKeys(path)
    local have = segmentKeys(name)
    local shared = commonSuffixLength(wanted, have)
    if from == "namespace" then
        return shared > 0 and shared >= math.min(#have - 1, #wanted - 1)
    end
    if shared == 0 or shared < #wanted then
        return false
    end
    return from == "anywhere" or self:isImportRoot(
        table.concat(
            __TS__ArraySlice(
                segments(name),
                0,
                -shared
            ),
            "/"
        ),
        importer
    )
end
function Resolver.prototype.refersTo(self, imported, importer, target)
    local names = importNames(target)
    local locations = self:locationsOf(imported, importer)
    if __TS__ArraySome(
        locations,
        function(____, ____bindingPattern0)
            local from
            local path
            path = ____bindingPattern0.path
            from = ____bindingPattern0.from
            return from == "root" and __TS__ArrayIncludes(names, path)
        end
    ) then
        return "exact"
    end
    local function fits(location)
        return location.from ~= "root" and __TS__ArraySome(
            names,
            function(____, name) return self:endsAt(location, name, importer) end
        )
    end
    return __TS__ArraySome(
        locations,
        function(____, location) return fits(location) end
    ) and "ending" or nil
end
function Resolver.prototype.filesAround(self, location, importer)
    local key = (((extensionOf(importer) .. " ") .. location.from) .. " ") .. location.path
    local files = self.around[key] or self:listAround(location, importer)
    self.around[key] = files
    return files
end
function Resolver.prototype.listAround(self, ____bindingPattern0, importer)
    local from
    local path
    path = ____bindingPattern0.path
    from = ____bindingPattern0.from
    local catalog = self.project:catalog()
    local name = rootName(basename(path))
    local ____opt_4 = importSyntax(importer)
    if (____opt_4 and ____opt_4.by) == "folder" then
        return __TS__ArrayFlatMap(
            from == "root" and ({path}) or catalog:foldersNamed(name),
            function(____, folder) return catalog:filesIn(folder) end
        )
    end
    if from ~= "root" then
        return catalog:keyedNear(
            keyOf(name),
            dirname(path)
        )
    end
    local entryPoint = join(
        path,
        (languageOf(importer).entryPoint or "") .. "."
    )
    local beside = __TS__ArrayFilter(
        catalog:filesIn(dirname(path)),
        function(____, each) return __TS__StringIncludes(each, name) end
    )
    return __TS__ArrayConcat(
        beside,
        __TS__ArrayFilter(
            catalog:filesIn(path),
            function(____, each) return __TS__StringStartsWith(each, entryPoint) end
        )
    )
end
function Resolver.prototype.filesImported(self, imported, importer)
    local around = __TS__ArrayFlatMap(
        self:locationsOf(imported, importer),
        function(____, location) return self:filesAround(location, importer) end
    )
    local found = __TS__ArrayFilter(
        unique(around),
        function(____, path) return ____exports.canImport(importer, path) and self:refersTo(imported, importer, path) ~= nil end
    )
    local exact = __TS__ArrayFilter(
        found,
        function(____, path) return self:refersTo(imported, importer, path) == "exact" end
    )
    if #exact > 0 or #found < 2 then
        return #exact > 0 and exact or found
    end
    return __TS__ArrayFilter(
        found,
        function(____, path)
            local candidates = __TS__ArrayFilter(
                found,
                function(____, other) return basename(modulePath(other)) == basename(modulePath(path)) end
            )
            return __TS__ArrayIncludes(
                nearestTo(
                    dirname(importer),
                    candidates
                ),
                path
            )
        end
    )
end
function ____exports.importsOfFile(target, importer, imports, resolver)
    local function meansIt(each)
        return resolver:refersTo(each, importer, target) ~= nil and __TS__ArrayIncludes(
            resolver:filesImported(each, importer),
            target
        )
    end
    return ____exports.canImport(importer, target) and __TS__ArrayFilter(
        imports,
        function(____, each) return meansIt(each) end
    ) or ({})
end
return ____exports
