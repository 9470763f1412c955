local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____finder = require("spear.finders.finder")
local isSureFile = ____finder.isSureFile
local partnerKind = ____finder.partnerKind
local ____index = require("spear.languages.index")
local UNKNOWN_LANGUAGE = ____index.UNKNOWN_LANGUAGE
local ____candidate = require("spear.ranking.candidate")
local bears = ____candidate.bears
local function remembered()
    return require("spear.finders.remembered")
end
local function rules()
    return require("spear.finders.rules")
end
local function names()
    return require("spear.finders.names")
end
local function imports()
    return require("spear.finders.imports")
end
local function servers()
    return require("spear.finders.servers")
end
local function newFiles()
    return require("spear.finders.new-files")
end
local function answersByRule(file)
    return file.authority ~= "inferred" and (isSureFile(file) or bears(file, "alternate"))
end
local function mayInfer(____bindingPattern0)
    local purpose
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    purpose = ____bindingPattern0.purpose
    return project.config.infer and (purpose ~= "scaffold" or project:profileOf(file).language ~= UNKNOWN_LANGUAGE)
end
local function infers(query, ____bindingPattern0)
    local ranked
    ranked = ____bindingPattern0.ranked
    local wantsEveryKind = query.context == nil and (query.purpose == "create" or query.purpose == "scaffold")
    return mayInfer(query) and (wantsEveryKind or not __TS__ArraySome(
        ranked,
        function(____, file) return answersByRule(file) end
    ))
end
local function isSettled(____bindingPattern0, ____bindingPattern1)
    local context
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    context = ____bindingPattern0.context
    local ranked
    ranked = ____bindingPattern1.ranked
    local kind = partnerKind(project:profileOf(file))
    local best, second = unpack(
        __TS__ArrayFilter(
            ranked,
            function(____, each) return isSureFile(each) and (context ~= nil or each.kind == kind) end
        ),
        1,
        2
    )
    return best ~= nil and (second == nil or second.lostAt ~= best.lostAt)
end
____exports.REMEMBERED = {
    when = function(____bindingPattern0)
        local line
        local purpose
        local context
        local buffer
        buffer = ____bindingPattern0.buffer
        context = ____bindingPattern0.context
        purpose = ____bindingPattern0.purpose
        line = ____bindingPattern0.line
        return buffer ~= nil and purpose == "jump" and context == nil and line == nil
    end,
    finder = function() return remembered().findRemembered end
}
____exports.SEARCHING = {
    {
        when = function(____bindingPattern0)
            local project
            project = ____bindingPattern0.project
            return #project.config.mappings + #project.files > 0
        end,
        finder = function() return rules().findByRules end
    },
    {
        name = "file names",
        when = infers,
        finder = function() return names().findByNames end
    },
    {
        when = function(query, ____bindingPattern0)
            local ranked
            ranked = ____bindingPattern0.ranked
            return query.context ~= nil and mayInfer(query) and not __TS__ArraySome(
                ranked,
                function(____, ____bindingPattern0)
                    local exists
                    exists = ____bindingPattern0.exists
                    return exists
                end
            )
        end,
        finder = function() return names().findByEnding end
    },
    {
        when = function(query, progress)
            local ____infers_result_3 = infers(query, progress)
            if ____infers_result_3 then
                local ____temp_2 = #progress.leaders > 1
                if not ____temp_2 then
                    local ____opt_0 = progress.leaders[1]
                    ____temp_2 = (____opt_0 and ____opt_0.isSure) == false
                end
                ____infers_result_3 = ____temp_2
            end
            return ____infers_result_3
        end,
        finder = function() return imports().findByImports end
    }
}
____exports.CLOSING = {
    {
        when = function(query, progress) return query.project.config.lsp and query.purpose ~= "scaffold" and not isSettled(query, progress) end,
        finder = function() return servers().findByServers end
    },
    {
        when = function(query) return mayInfer(query) and (query.hidesMissing ~= true or query.purpose == "create") end,
        finder = function() return newFiles().findNewFiles end
    }
}
return ____exports
