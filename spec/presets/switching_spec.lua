-- What a plain lookup lists under require("other-nvim"), for people who bring their configuration along.
local world = require("spec.support.world")

local function lists(from, expected)
  local found = vim.tbl_map(function(match)
    return world.relative(match.filename)
  end, require("other-nvim").findOther(world.path(from)))
  table.sort(found)
  table.sort(expected)
  assert.same(expected, found, from)
end

-- stylua: ignore
local RESOURCES = {
  singular = [[app/models/search.rb app/controllers/search_controller.rb app/views/search/index.html.erb
    app/channels/search_channel.rb app/mailers/search_mailer.rb app/serializers/search_serializer.rb
    app/services/search_service.rb app/workers/search/search_worker.rb]],
  plural = [[app/models/story.rb app/controllers/stories_controller.rb app/views/stories/show.html.erb
    app/mailers/story_mailer.rb spec/factories/stories.rb]],
  ["plural in the model too"] = "app/models/stats.rb app/controllers/stats_controller.rb app/views/stats/index.html.erb",
  namespaced = [[app/models/plan.rb app/controllers/api/v1/plan_controller.rb app/controllers/api/v2/plan_controller.rb
    app/channels/api/v1/plan_channel.rb]],
}

describe("other.nvim's rails preset", function()
  world.each(before_each, after_each)
  before_each(function()
    require("other-nvim").setup({ mappings = { "rails" }, showMissingFiles = false })
  end)

  for name, text in pairs(RESOURCES) do
    it("leads from each file of a resource to all the others, where the name is " .. name, function()
      local files = vim.split(text, "%s+")
      world.files(files)
      for _, from in ipairs(files) do
        lists(
          from,
          vim.tbl_filter(function(file)
            return file ~= from
          end, files)
        )
      end
    end)
  end

  it("lists a file's own test, and no other file's", function()
    world.files([[app/models/tag.rb test/unit/models/tag_test.rb app/controllers/tag_controller.rb
      test/functional/tag_controller_test.rb]])
    lists("app/models/tag.rb", { "test/unit/models/tag_test.rb", "app/controllers/tag_controller.rb" })
    lists("test/functional/tag_controller_test.rb", { "app/controllers/tag_controller.rb" })
  end)
end)
