if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local ____exports = {}
local ____index = require("spear.languages.index")
local listHas = ____index.listHas
local ____layout = require("spear.languages.layout")
local DOCUMENT_EXTENSIONS = ____layout.DOCUMENT_EXTENSIONS
local INSTALLED_FOLDERS = ____layout.INSTALLED_FOLDERS
local ____distance = require("spear.names.distance")
local nearestTo = ____distance.nearestTo
local ____lists = require("spear.util.lists")
local commonSuffixLength = ____lists.commonSuffixLength
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local ancestors = ____paths.ancestors
local basename = ____paths.basename
local dirname = ____paths.dirname
local isInside = ____paths.isInside
local join = ____paths.join
local resolve = ____paths.resolve
local segments = ____paths.segments
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local capture = ____text.capture
local captureAll = ____text.captureAll
local containsWord = ____text.containsWord
local matches = ____text.matches
local replace = ____text.replace
local withoutPrefix = ____text.withoutPrefix
local WORD = ____text.WORD
local ____imports = require("spear.references.imports")
local isHiddenByPackage = ____imports.isHiddenByPackage
local ____target = require("spear.references.target")
local spellingsOf = ____target.spellingsOf
local POSSIBLE_REFERENCE = {form = "other", isExact = false}
local OUTPUT_FOLDERS = "dist build out lib esm cjs"
local function foldersBefore(____bindingPattern0)
    local qualifier
    qualifier = ____bindingPattern0.qualifier
    local path = replace(
        replace(qualifier, "\\+", "/"),
        "^.*[:[]([^%]]*)$",
        "%1"
    )
    return capture(path, "^.*/") or ""
end
local function resolvedFile(folders, names, target, ____bindingPattern0)
    local project
    local profile
    profile = ____bindingPattern0.profile
    project = ____bindingPattern0.project
    local path = withoutPrefix(folders, "/") or folders
    local starts = __TS__StringStartsWith(path, "..") and ({profile.folder}) or ancestors(profile.folder)
    for ____, start in ipairs(starts) do
        for ____, name in ipairs(names) do
            local file = resolve(start, path .. name)
            if file == target.path or project:catalog():has(file) then
                return {file = file, isFromOwnFolder = start == profile.folder}
            end
        end
    end
    return nil
end
local function isBestNamesake(folders, ____bindingPattern0, ____bindingPattern1)
    local path
    path = ____bindingPattern0.path
    local project
    local profile
    profile = ____bindingPattern1.profile
    project = ____bindingPattern1.project
    local namesakes = unique(__TS__ArrayConcat(
        {path},
        project:catalog():named(basename(path))
    ))
    local function fit(file)
        return commonSuffixLength(
            segments(folders),
            segments(dirname(file))
        )
    end
    local own = fit(path)
    if __TS__ArraySome(
        namesakes,
        function(____, file) return fit(file) > own end
    ) then
        return false
    end
    return __TS__ArrayIncludes(
        nearestTo(
            profile.folder,
            __TS__ArrayFilter(
                namesakes,
                function(____, file) return fit(file) == own end
            )
        ),
        path
    )
end
local function isExactPath(folders, isFromOwnFolder, mention, target, referrer)
    local ____referrer_profile_0 = referrer.profile
    local language = ____referrer_profile_0.language
    local extension = ____referrer_profile_0.extension
    local kind = ____referrer_profile_0.kind
    local inTestFolder = ____referrer_profile_0.inTestFolder
    local folder = ____referrer_profile_0.folder
    local hasFolder = matches(folders, "[^./]")
    local isTest = (kind == "test" or inTestFolder) and mention.region == "string"
    if isTest and target.profile.language == language then
        return false
    end
    if not hasFolder then
        local isBuildFile = language.code == nil and not (DOCUMENT_EXTENSIONS[extension] ~= nil) and mention.qualifier == folders
        return isFromOwnFolder and folders ~= "/" and (folders ~= "" or isBuildFile or __TS__StringEndsWith(mention.before, "]("))
    end
    if __TS__StringStartsWith(folders, "./") and language.code ~= nil then
        return isFromOwnFolder
    end
    return not isTest or isFromOwnFolder and folder ~= "" or __TS__StringIncludes(folders, "../") or target.profile.inTestFolder
end
local function resolveAsFileName(mention, target, referrer)
    local ____mention_1 = mention
    local name = ____mention_1.name
    local qualifier = ____mention_1.qualifier
    local region = ____mention_1.region
    local after = ____mention_1.after
    local folders = foldersBefore(mention)
    if region == "code" and folders == "" or matches(qualifier, "%w%.$") or matches(after, "^[./]%w") then
        return nil
    end
    if not __TS__StringIncludes(name, ".") and folders == "" and not matches(name, "^%u") then
        return nil
    end
    if __TS__StringStartsWith(folders, "//") then
        local ____temp_2
        if __TS__StringEndsWith(
            folders,
            ("/" .. basename(target.profile.folder)) .. "/"
        ) and isBestNamesake(folders, target, referrer) then
            ____temp_2 = POSSIBLE_REFERENCE
        else
            ____temp_2 = "elsewhere"
        end
        return ____temp_2
    end
    local reached = resolvedFile(
        folders,
        unique({
            name,
            basename(target.path)
        }),
        target,
        referrer
    )
    if reached == nil then
        local isOutside = __TS__ArraySome(
            segments(folders),
            function(____, each) return __TS__ArrayIncludes(INSTALLED_FOLDERS, each) end
        )
        local ____temp_3
        if not isOutside and isBestNamesake(folders, target, referrer) then
            ____temp_3 = POSSIBLE_REFERENCE
        else
            ____temp_3 = "elsewhere"
        end
        return ____temp_3
    end
    if reached.file ~= target.path then
        return "elsewhere"
    end
    local isKey = matches(after, "^\"%s*:") and referrer.profile.extension == "json"
    if isKey or not isExactPath(
        folders,
        reached.isFromOwnFolder,
        mention,
        target,
        referrer
    ) then
        return POSSIBLE_REFERENCE
    end
    local index = __TS__ArrayIndexOf(target.spellings, name)
    local isQuoted = matches(after, "^[\"'`]")
    local function wouldResolve(fresh, path)
        return spellingsOf(referrer.project.profiler:identify(path))[index + 1] == fresh and not matches(fresh, isQuoted and "[\"'`\\$]" or ("[^" .. WORD) .. ".+@%-]")
    end
    return {form = "path", isExact = true, wouldResolve = wouldResolve}
end
local function resolveAsPathToStem(folders, mention, target, referrer)
    local isKey = matches(mention.after, "^\"%s*:") and referrer.profile.extension == "json"
    if mention.region == "code" or isKey or matches(mention.after, "^%.%w") or __TS__StringStartsWith(folders, "//") then
        return nil
    end
    if __TS__StringStartsWith(mention.after, "/") then
        return nil
    end
    local ____opt_4 = resolvedFile(
        folders,
        {basename(target.path)},
        target,
        referrer
    )
    if (____opt_4 and ____opt_4.file) == target.path and folders ~= "/" then
        local ____temp_8
        local ____opt_6 = target.profile.language.imports
        if (____opt_6 and ____opt_6.by) == "folder" then
            ____temp_8 = nil
        else
            ____temp_8 = POSSIBLE_REFERENCE
        end
        return ____temp_8
    end
    local ____opt_9 = target.profile.language.imports
    if (____opt_9 and ____opt_9.by) == "folder" or not isBestNamesake(folders, target, referrer) then
        return nil
    end
    local aliasStart = referrer.profile.language == target.profile.language and "^[.@~#$]" or "^[.~#$]"
    local written = __TS__ArrayFilter(
        segments(folders),
        function(____, each) return not matches(each, aliasStart) and not listHas(OUTPUT_FOLDERS, each) end
    )
    local isSuffix = commonSuffixLength(
        written,
        segments(target.profile.folder)
    ) == #written
    local ____temp_11
    if isSuffix and (#written > 0 or matches(folders, "^[./]*[^./]")) then
        ____temp_11 = POSSIBLE_REFERENCE
    else
        ____temp_11 = nil
    end
    return ____temp_11
end
local function resolveAsDottedName(mention, target, referrer)
    local ____mention_12 = mention
    local qualifier = ____mention_12.qualifier
    local before = ____mention_12.before
    local after = ____mention_12.after
    local region = ____mention_12.region
    local ____referrer_13 = referrer
    local parsed = ____referrer_13.parsed
    local profile = ____referrer_13.profile
    local project = ____referrer_13.project
    local ____target_profile_14 = target.profile
    local language = ____target_profile_14.language
    local folder = ____target_profile_14.folder
    local ____opt_15 = language.imports
    if (____opt_15 and ____opt_15.separator) ~= "." or language.imports.by ~= nil then
        return nil
    end
    local member = capture(after, "^[.:]([%a_][%w_]*)")
    local written = captureAll(
        capture(qualifier, "[%w_.%-]*$") or "",
        "[^.]+"
    )
    if #written == 0 then
        local isTopLevel = project:resolver():isImportRoot(
            folder,
            basename(target.path)
        )
        local ____temp_19 = member ~= nil and region ~= "code" and region ~= "comment"
        if ____temp_19 then
            local ____opt_17 = target.parsed
            ____temp_19 = (____opt_17 and ____opt_17:defined()[member] ~= nil) ~= false
        end
        local isNamed = ____temp_19
        local isRun = region ~= "code" and (__TS__StringEndsWith(before, "-m ") or __TS__StringEndsWith(before, "from ") and __TS__StringStartsWith(after, " import"))
        local ____temp_20
        if isTopLevel and not matches(qualifier, "[./]$") and (isNamed or isRun) then
            ____temp_20 = POSSIBLE_REFERENCE
        else
            ____temp_20 = nil
        end
        return ____temp_20
    end
    if not __TS__StringEndsWith(qualifier, ".") or commonSuffixLength(
        written,
        segments(folder)
    ) < #written then
        return nil
    end
    if region ~= "code" then
        return POSSIBLE_REFERENCE
    end
    local isImported = __TS__ArraySome(
        parsed:imports(),
        function(____, ____bindingPattern0)
            local statement
            statement = ____bindingPattern0.statement
            return containsWord(
                replace(statement, ".*import", ""),
                written[1] or ""
            )
        end
    )
    local ____temp_21
    if profile.language == language and isImported and not isHiddenByPackage(target, referrer) then
        ____temp_21 = POSSIBLE_REFERENCE
    else
        ____temp_21 = nil
    end
    return ____temp_21
end
local function isListedByPackage(____bindingPattern0, target, referrer)
    local after
    local before
    before = ____bindingPattern0.before
    after = ____bindingPattern0.after
    local ____referrer_profile_22 = referrer.profile
    local path = ____referrer_profile_22.path
    local folder = ____referrer_profile_22.folder
    local base = ____referrer_profile_22.base
    local language = ____referrer_profile_22.language
    local isString = matches(before, "[\"']$") and matches(after, "^[\"']")
    local ____temp_25 = not isString
    if not ____temp_25 then
        local ____opt_23 = target.profile.language.imports
        ____temp_25 = (____opt_23 and ____opt_23.separator) == nil
    end
    if ____temp_25 then
        return false
    end
    if base == language.entryPoint then
        return folder == target.profile.folder and not isHiddenByPackage(target, referrer)
    end
    local ____matches_result_26
    if matches(before, "^name%s*=") then
        ____matches_result_26 = target.profile.folder ~= join(folder, "src")
    else
        ____matches_result_26 = folder == target.profile.folder
    end
    local isNamed = ____matches_result_26
    return listHas(
        target.profile.language.manifests,
        basename(path)
    ) and isInside(folder, target.path) and isNamed
end
function ____exports.resolveAsPath(mention, target, referrer)
    local ____mention_27 = mention
    local name = ____mention_27.name
    local isFullName = name == basename(target.path) or __TS__StringStartsWith(
        name,
        replace(
            stemOf(target.path),
            "^_",
            ""
        ) .. "."
    ) or __TS__StringStartsWith(
        name,
        stemOf(target.path) .. "."
    ) or name == target.spellings[2]
    if isFullName then
        return resolveAsFileName(mention, target, referrer)
    end
    local folders = foldersBefore(mention)
    if folders ~= "" and matches(mention.qualifier, "[/\\]$") then
        return resolveAsPathToStem(folders, mention, target, referrer)
    end
    local ____resolveAsDottedName_result_29 = resolveAsDottedName(mention, target, referrer)
    if ____resolveAsDottedName_result_29 == nil then
        local ____isListedByPackage_result_28
        if isListedByPackage(mention, target, referrer) then
            ____isListedByPackage_result_28 = POSSIBLE_REFERENCE
        else
            ____isListedByPackage_result_28 = nil
        end
        ____resolveAsDottedName_result_29 = ____isListedByPackage_result_28
    end
    return ____resolveAsDottedName_result_29
end
return ____exports
