if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local ____exports = {}
local ____buffers = require("spear.host.buffers")
local currentFile = ____buffers.currentFile
local ____system = require("spear.host.system")
local IS_WINDOWS = ____system.IS_WINDOWS
local ____kinds = require("spear.languages.kinds")
local kindOfContext = ____kinds.kindOfContext
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local ____lists = require("spear.util.lists")
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local rootName = ____paths.rootName
local ____suggest = require("spear.util.suggest")
local suggestion = ____suggest.suggestion
local ____text = require("spear.util.text")
local joinWithOr = ____text.joinWithOr
local replace = ____text.replace
local function other()
    return require("spear.commands.other")
end
local function adding()
    return require("spear.commands.add-test")
end
local function changes()
    return require("spear.commands.changed")
end
local function running()
    return require("spear.commands.run")
end
local function spear()
    return require("spear.commands.spear")
end
local function partner()
    return require("spear.commands.partner")
end
local function remembered()
    return require("spear.finders.remembered")
end
local function siblings()
    return require("spear.commands.siblings")
end
local function explaining()
    return require("spear.commands.explain")
end
local function scaffolding()
    return require("spear.commands.scaffold")
end
local function includes()
    return require("spear.commands.includes")
end
local function finding()
    return require("spear.commands.find")
end
local function renaming()
    return require("spear.commands.rename")
end
local function folders()
    return require("spear.commands.cd")
end
local function lookups()
    return require("spear.lookup.index")
end
local function currentFileOrigin()
    return lookups().originOf(currentFile())
end
local function completeFiles(lead)
    return __TS__ArrayMap(
        vim.fn.getcompletion(lead, "file"),
        function(____, path) return IS_WINDOWS and replace(path, "\\", "/") or path end
    )
end
local function siblingEndings()
    local ____currentFileOrigin_result_0 = currentFileOrigin()
    local file = ____currentFileOrigin_result_0.file
    local project = ____currentFileOrigin_result_0.project
    local root = rootName(basename(file))
    return unique(__TS__ArrayMap(
        __TS__ArrayFilter(
            project.disk:files(dirname(file)),
            function(____, name) return __TS__StringStartsWith(name, root) end
        ),
        function(____, name) return __TS__StringSlice(name, #root) end
    ))
end
function ____exports.relatedFileCommand(purpose)
    return {
        usage = "[context]",
        run = function(____bindingPattern0)
            local line
            local opening
            local words
            words = ____bindingPattern0.words
            opening = ____bindingPattern0.opening
            line = ____bindingPattern0.line
            return other().openRelated({context = words[1], purpose = purpose, line = line}, opening)
        end,
        complete = function() return other().contextsOf(
            currentFileOrigin(),
            purpose
        ) end
    }
end
local function scopeNamed(name)
    local scopes = {"dir", "module", "repo"}
    return __TS__ArrayFind(
        scopes,
        function(____, scope) return scope == name end
    ) or fail((((("expected " .. joinWithOr(scopes)) .. ", got \"") .. name) .. "\"") .. suggestion(name, scopes))
end
____exports.SUBCOMMANDS = {
    to = {
        usage = "extension...",
        run = function(____bindingPattern0)
            local opening
            local words
            words = ____bindingPattern0.words
            opening = ____bindingPattern0.opening
            return spear().spearTo(words, {}, opening)
        end,
        complete = siblingEndings
    },
    pick = ____exports.relatedFileCommand("list"),
    create = __TS__ObjectAssign(
        {},
        ____exports.relatedFileCommand("create"),
        {run = function(call)
            local ____call_1 = call
            local words = ____call_1.words
            local opening = ____call_1.opening
            local line = ____call_1.line
            local isForTest = line ~= nil and kindOfContext(words[1]) == "test"
            local from = isForTest and other().originForJump() or nil
            local subject = from and other().functionAt(line, from)
            if from == nil or subject == nil or not adding().addTest(subject, from, opening) then
                ____exports.relatedFileCommand("create").run(call)
            end
        end}
    ),
    find = {
        usage = "role [name]",
        run = function(____bindingPattern0)
            local opening
            local name
            local role
            role = ____bindingPattern0.words[1]
            if role == nil then
                role = ""
            end
            name = ____bindingPattern0.words[2]
            if name == nil then
                name = ""
            end
            opening = ____bindingPattern0.opening
            return finding().findByRole(role, name, opening)
        end,
        complete = function(lead, ____bindingPattern0)
            local role
            role = ____bindingPattern0[1]
            return role == nil and finding().roleNames() or finding().namesOfRole(role, lead)
        end
    },
    rename = {
        usage = "name",
        run = function(____bindingPattern0)
            local bang
            local words
            words = ____bindingPattern0.words
            bang = ____bindingPattern0.bang
            return renaming().rename(words[1] or "", bang)
        end,
        complete = function() return {rootName(currentFileOrigin().project:profileOf(currentFile()).base)} end
    },
    next = {
        usage = "",
        run = function(____bindingPattern0)
            local opening
            opening = ____bindingPattern0.opening
            return siblings().cycle(1, opening)
        end
    },
    prev = {
        usage = "",
        run = function(____bindingPattern0)
            local opening
            opening = ____bindingPattern0.opening
            return siblings().cycle(-1, opening)
        end
    },
    pin = {
        usage = "file",
        run = function(____bindingPattern0)
            local words
            words = ____bindingPattern0.words
            return partner().pin(words[1] or "")
        end,
        complete = completeFiles
    },
    pair = {
        usage = "file",
        run = function(____bindingPattern0)
            local words
            words = ____bindingPattern0.words
            return partner().pair(words[1] or "")
        end,
        complete = completeFiles
    },
    changed = {
        usage = "[revision]",
        run = function(____bindingPattern0)
            local words
            words = ____bindingPattern0.words
            return changes().listChanged(words[1])
        end
    },
    run = {
        usage = "[changed] [revision]",
        run = function(____bindingPattern0)
            local line
            local revision
            local first
            first = ____bindingPattern0.words[1]
            revision = ____bindingPattern0.words[2]
            line = ____bindingPattern0.line
            if first == nil then
                running().runTests(line)
            elseif first == "changed" then
                running().runChanged(revision)
            else
                fail("usage: :Spear run [changed [revision]]")
            end
        end,
        complete = function(_, earlier) return #earlier == 0 and ({"changed"}) or ({}) end
    },
    explain = {
        usage = "[context]",
        run = function(____bindingPattern0)
            local line
            local opening
            local words
            words = ____bindingPattern0.words
            opening = ____bindingPattern0.opening
            line = ____bindingPattern0.line
            return explaining().explain({context = words[1], purpose = "jump", line = line}, opening.modifiers)
        end,
        complete = function() return other().contextsOf(
            currentFileOrigin(),
            "jump"
        ) end
    },
    scaffold = {
        usage = "[context] [glob...]",
        run = function(____bindingPattern0)
            local bang
            local words
            words = ____bindingPattern0.words
            bang = ____bindingPattern0.bang
            return scaffolding().scaffold(words, bang)
        end,
        complete = function(lead, earlier) return __TS__ArrayConcat(
            #earlier == 0 and ({
                "test",
                "header",
                "style",
                "story",
                "template",
                "types"
            }) or ({}),
            completeFiles(lead)
        ) end
    },
    include = {
        usage = "[name]",
        run = function(____bindingPattern0)
            local opening
            local words
            words = ____bindingPattern0.words
            opening = ____bindingPattern0.opening
            return includes().openInclude(words[1], opening)
        end,
        complete = function() return includes().includedNames() end
    },
    includers = {
        usage = "",
        run = function() return includes().listIncluders() end
    },
    yank = {
        usage = "",
        run = function() return includes().yankImport() end
    },
    cd = {
        usage = "[dir|module|repo]",
        run = function(____bindingPattern0)
            local words
            words = ____bindingPattern0.words
            return folders().changeDirectory(scopeNamed(words[1] or "dir"))
        end,
        complete = function() return __TS__ObjectKeys(folders().SCOPES) end
    }
}
____exports.CLEAR_COMMAND = {
    usage = "",
    run = function() return remembered().forget(0) end
}
return ____exports
