import 'reflect-metadata';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { onTestFinished } from 'vitest';

const ADAPTERS = { express: ExpressAdapter, fastify: FastifyAdapter };

export const PLATFORMS = Object.keys(ADAPTERS);

export function moduleOf(metadata) {
  @Module(metadata)
  class TestModule {}
  return TestModule;
}

/** Serves a module on loopback until the test ends. `call` sends a string as a form and an object as JSON. */
export async function serve(platform, metadata, configure?) {
  const app = await NestFactory.create(moduleOf(metadata), new ADAPTERS[platform](), {
    logger: false,
    abortOnError: false,
  });
  configure?.(app);
  onTestFinished(() => app.close());
  await app.listen(0, '127.0.0.1');
  const origin = await app.getUrl();

  async function call(
    path,
    body?,
    { method = body === undefined ? 'GET' : 'POST', ...headers } = {},
  ) {
    const isForm = typeof body === 'string';
    if (body !== undefined)
      headers['content-type'] = isForm ? 'application/x-www-form-urlencoded' : 'application/json';
    const response = await fetch(origin + path, {
      method,
      headers,
      body: isForm ? body : JSON.stringify(body),
    });
    return { status: response.status, headers: response.headers, body: await response.json() };
  }
  return { app, call, origin };
}
