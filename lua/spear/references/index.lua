if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__New = ____lualib.__TS__New
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____imports = require("spear.code.imports")
local modulePath = ____imports.modulePath
local ____parsed_2Dtext = require("spear.code.parsed-text")
local ParsedText = ____parsed_2Dtext.ParsedText
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local listHas = ____index.listHas
local ____layout = require("spear.languages.layout")
local DOCUMENT_EXTENSIONS = ____layout.DOCUMENT_EXTENSIONS
local ____distance = require("spear.names.distance")
local sortByDistance = ____distance.sortByDistance
local ____resolver = require("spear.project.resolver")
local canImport = ____resolver.canImport
local ____searching = require("spear.project.searching")
local filesContaining = ____searching.filesContaining
local ____cases = require("spear.util.cases")
local toKey = ____cases.toKey
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local filterMap = ____lists.filterMap
local firstResult = ____lists.firstResult
local setOf = ____lists.setOf
local sorted = ____lists.sorted
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local extensionOf = ____paths.extensionOf
local rootName = ____paths.rootName
local ____text = require("spear.util.text")
local matches = ____text.matches
local replace = ____text.replace
local ____content = require("spear.references.content")
local contentOf = ____content.contentOf
local ____imports = require("spear.references.imports")
local resolveAsImport = ____imports.resolveAsImport
local resolveAsModuleName = ____imports.resolveAsModuleName
local ____mentions = require("spear.references.mentions")
local mentionsOfFile = ____mentions.mentionsOfFile
local referenceAt = ____mentions.referenceAt
local ____paths = require("spear.references.paths")
local resolveAsPath = ____paths.resolveAsPath
local ____resolution = require("spear.references.resolution")
local resolveImport = ____resolution.resolveImport
local ____type_2Dnames = require("spear.references.type-names")
local usesOfType = ____type_2Dnames.usesOfType
local ____views = require("spear.references.views")
local resolveAsViewName = ____views.resolveAsViewName
local REFERENCE_FORMS = {resolveAsImport, resolveAsModuleName, resolveAsViewName, resolveAsPath}
local function hasOtherNames(____bindingPattern0)
    local base
    local language
    local path
    path = ____bindingPattern0.path
    language = ____bindingPattern0.profile.language
    base = ____bindingPattern0.profile.base
    local ____temp_0 = language.imports or ({})
    local by = ____temp_0.by
    return by == "folder" or by == "namespace" or modulePath(path) == dirname(path) or listHas(language.reservedNames, base)
end
local function indirectImports(target, referrer, spelled)
    local ____referrer_1 = referrer
    local profile = ____referrer_1.profile
    local parsed = ____referrer_1.parsed
    local project = ____referrer_1.project
    local tree = {
        resolver = project:resolver(),
        removed = {}
    }
    local taken = setOf(__TS__ArrayMap(
        spelled,
        function(____, ____bindingPattern0)
            local line
            line = ____bindingPattern0.line
            return line
        end
    ))
    return filterMap(
        parsed:imports(),
        function(imported)
            local ____imported_2 = imported
            local line = ____imported_2.line
            local lastLine = ____imported_2.lastLine
            if lastLine == nil then
                lastLine = line
            end
            for each = line, lastLine do
                if taken[each] ~= nil then
                    return nil
                end
            end
            local resolution = resolveImport(imported, target.path, referrer, tree)
            if (resolution and resolution.isExact) ~= true or __TS__ArrayIncludes(imported.members, target.stem) then
                return nil
            end
            taken[line] = true
            local function wouldResolve(_, path, within)
                return resolveImport(imported, path, referrer, within) ~= nil
            end
            local after = replace(
                string.sub(
                    parsed:textOfLines(line, line),
                    1,
                    200
                ),
                "\n$",
                ""
            )
            local place = {
                line = line,
                column = 0,
                name = "",
                isPartOfWord = false,
                before = "",
                after = after,
                qualifier = "",
                region = "code"
            }
            return __TS__ObjectAssign({}, place, resolution, {form = "import", wouldResolve = wouldResolve, file = profile.path, target = target.path})
        end
    )
end
function ____exports.referencesIn(referrer, target, readsAllImports)
    if readsAllImports == nil then
        readsAllImports = hasOtherNames(target)
    end
    local ____referrer_5 = referrer
    local profile = ____referrer_5.profile
    local parsed = ____referrer_5.parsed
    local ofType = target.typeName == nil and ({}) or usesOfType(target.typeName, target, referrer)
    local taken = setOf(__TS__ArrayMap(
        ofType,
        function(____, ____bindingPattern0)
            local column
            local line
            line = ____bindingPattern0.line
            column = ____bindingPattern0.column
            return (tostring(line) .. ":") .. tostring(column)
        end
    ))
    local ofFile = filterMap(
        mentionsOfFile(target, parsed),
        function(mention)
            local isTaken = mention.name == target.typeName and taken[(tostring(mention.line) .. ":") .. tostring(mention.column)] ~= nil
            if isTaken then
                return nil
            end
            local forms = mention.isPartOfWord and ({resolveAsImport, resolveAsViewName}) or REFERENCE_FORMS
            return referenceAt(
                mention,
                firstResult(
                    forms,
                    function(form) return form(mention, target, referrer) end
                ),
                target,
                referrer
            )
        end
    )
    local paths = setOf(__TS__ArrayMap(
        ofFile,
        function(____, ____bindingPattern0)
            local column
            local line
            line = ____bindingPattern0.line
            column = ____bindingPattern0.column
            return (tostring(line) .. ":") .. tostring(column)
        end
    ))
    local spelled = __TS__ArrayConcat(
        __TS__ArrayFilter(
            ofType,
            function(____, ____bindingPattern0)
                local column
                local line
                line = ____bindingPattern0.line
                column = ____bindingPattern0.column
                return not (paths[(tostring(line) .. ":") .. tostring(column)] ~= nil)
            end
        ),
        ofFile
    )
    local mayImport = readsAllImports and profile.path ~= target.path and canImport(profile.path, target.path)
    local all = mayImport and __TS__ArrayConcat(
        spelled,
        indirectImports(target, referrer, spelled)
    ) or spelled
    return sortedBy(
        all,
        function(____bindingPattern0)
            local column
            local line
            line = ____bindingPattern0.line
            column = ____bindingPattern0.column
            return line * 2 ^ 28 + column
        end
    )
end
local function searchTexts(____bindingPattern0)
    local typeName
    local stem
    stem = ____bindingPattern0.stem
    typeName = ____bindingPattern0.typeName
    return __TS__ArrayFilter(
        unique(__TS__ArrayConcat(
            {stem},
            asList(typeName)
        )),
        function(____, each) return each ~= "" end
    )
end
local function isChangeLog(path)
    local name = basename(path)
    local isDocument = DOCUMENT_EXTENSIONS[extensionOf(path)] ~= nil or name == "changes.xml" or matches(name, "^[%u_%-]+$") or name == "ChangeLog"
    local function isNamedSo(each)
        return listHas(
            "changelog changelogs changes changeset history news releasenotes releases",
            toKey(replace(
                rootName(each),
                "[%d_%-]+$",
                ""
            ))
        )
    end
    return isDocument and (isNamedSo(name) or isNamedSo(basename(dirname(path))) and not matches(path, "[/^]news/"))
end
function ____exports.searchProject(targets, project, ____bindingPattern0)
    local textFor
    local visit
    visit = ____bindingPattern0.visit
    textFor = ____bindingPattern0.textFor
    local ____temp_6 = project:reader()
    local task = ____temp_6.task
    local all = __TS__ArrayFilter(
        sorted(project:catalog():filesBelow("")),
        function(____, path) return not isChangeLog(path) end
    )
    local function isManifest(path)
        return __TS__StringEndsWith(path, ".json")
    end
    local aliased = setOf(__TS__ArrayFilter(
        targets,
        function(____, each) return hasOtherNames(each) end
    ))
    for ____, path in ipairs(__TS__ArrayConcat(
        __TS__ArrayFilter(
            all,
            function(____, each) return isManifest(each) end
        ),
        __TS__ArrayFilter(
            all,
            function(____, each) return not isManifest(each) end
        )
    )) do
        do
            local __continue26
            repeat
                task:checkpoint()
                local content = contentOf(
                    project:absolute(path),
                    project
                )
                local text = textFor and textFor(path) or content.text
                local function mayRefer(target)
                    return __TS__ArraySome(
                        searchTexts(target),
                        function(____, each) return __TS__StringIncludes(text, each) end
                    ) or aliased[target] ~= nil and canImport(path, target.path)
                end
                local mentioned = text == "" and ({}) or __TS__ArrayFilter(
                    targets,
                    function(____, each) return mayRefer(each) end
                )
                local isLink = __TS__ArraySome(
                    targets,
                    function(____, each) return content.linksTo == project:absolute(each.path) end
                )
                if #mentioned == 0 and not isLink and content.problem == nil then
                    __continue26 = true
                    break
                end
                if not project:isOffered(path) and project.ignores:covers(path, false) then
                    __continue26 = true
                    break
                end
                local referrer = {
                    profile = project.profiler:of(path),
                    parsed = __TS__New(
                        ParsedText,
                        text,
                        languageOf(path)
                    ),
                    project = project
                }
                local references = __TS__ArrayFlatMap(
                    mentioned,
                    function(____, target)
                        local found = ____exports.referencesIn(referrer, target, aliased[target] ~= nil)
                        if #found > 0 and matches(
                            basename(path),
                            "^[pjt][%a.]*%.json$"
                        ) then
                            aliased[target] = true
                        end
                        return found
                    end
                )
                if #references > 0 or isLink or content.problem ~= nil then
                    visit({path = path, content = content, references = references})
                end
                __continue26 = true
            until true
            if not __continue26 then
                break
            end
        end
    end
end
function ____exports.referencesAmong(paths, target, project, most)
    if most == nil then
        most = math.huge
    end
    local folder = hasOtherNames(target) and ({
        basename(modulePath(target.path)),
        basename(dirname(target.path))
    }) or ({})
    local texts = __TS__ArrayFilter(
        unique(__TS__ArrayConcat(
            searchTexts(target),
            folder
        )),
        function(____, each) return each ~= "" end
    )
    local nearest = sortByDistance(
        filesContaining(texts, paths, project),
        target.profile.folder
    )
    local ____TS__ArrayFilter_result_10 = __TS__ArrayFilter(
        nearest,
        function(____, path) return path ~= target.path and project:isPresent(path) end
    )
    local ____temp_9
    if most == math.huge then
        ____temp_9 = nil
    else
        ____temp_9 = most
    end
    return __TS__ArrayFlatMap(
        __TS__ArraySlice(____TS__ArrayFilter_result_10, 0, ____temp_9),
        function(____, path) return ____exports.referencesIn(
            __TS__ObjectAssign(
                {},
                project:read(path),
                {project = project}
            ),
            target
        ) end
    )
end
return ____exports
