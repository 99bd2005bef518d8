-- Neovim 0.7 or later: copy this file to ~/.config/nvim/plugin/.
local config = { name = "famcrit", cmd = { vim.env.FAMCRITD or "famcritd", "lsp" } }

function config.on_attach(_, buffer)
  vim.keymap.set("n", "K", vim.lsp.buf.hover, { buffer = buffer })
  vim.keymap.set("n", "gra", vim.lsp.buf.code_action, { buffer = buffer })
end

-- Without this, Neovim 0.10 starts a server for each buffer that has no root directory.
local function reuse_client(running)
  return running.name == config.name and not running:is_stopped()
end

local client
vim.api.nvim_create_autocmd({ "BufReadPost", "BufNewFile" }, {
  group = vim.api.nvim_create_augroup("famcrit", {}),
  pattern = { "*.mac", "*.sage" },
  callback = function(event)
    if vim.lsp.start then
      vim.lsp.start(config, { bufnr = event.buf, reuse_client = reuse_client })
      return
    end
    if not (client and vim.lsp.get_client_by_id(client)) then
      client = vim.lsp.start_client(config)
    end
    if client then
      vim.lsp.buf_attach_client(event.buf, client)
    end
  end,
})
