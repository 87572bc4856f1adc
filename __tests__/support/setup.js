import { removeScratch } from './repo.js';

afterAll(removeScratch);
